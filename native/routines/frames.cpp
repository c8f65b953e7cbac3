#include "support/exports.h"
#include "support/string_table.h"

void addFrames(Exports& exports) {
  exports.addRows<1, 9, 2>(
      "pxform", [](const Row& r) { pxform_c(r.text[0], r.text[1], r.in[0], r.matrix()); });
  exports.addRows<1, 36, 2>(
      "sxform", [](const Row& r) { sxform_c(r.text[0], r.text[1], r.in[0], r.matrix<6>()); });
  exports.addRows<2, 9, 2>(
      "pxfrm2", [](const Row& r) { pxfrm2_c(r.text[0], r.text[1], r.in[0], r.in[1], r.matrix()); });
  exports.add("namfrm", [](Text name) {
    SpiceInt code = 0;
    namfrm_c(name, &code);
    return ifFound(code != 0, code);
  });
  exports.add("frmnam", [](SpiceInt code) {
    const std::string name = outputString(80, [&](auto... out) { frmnam_c(code, out...); });
    return ifFound(!name.empty(), name);
  });
}
