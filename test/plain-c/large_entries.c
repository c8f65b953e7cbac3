/* large_entries <file> <texts...> writes an EK with entries larger than NAIF's usual limits.
   The table TEXTS has a row for each text: NOTE holds it, and PAIR holds it and "second".
   The table NULLS has one row of nulls, in columns whose entries would not fit in the file. */
#include <SpiceUsr.h>
#include <string.h>

enum { NAME = 8, DECLARATION = 80, LONGEST = 6000 };

int main(int argc, char** argv) {
  if (argc < 2) return 1;
  SpiceInt handle, segment, record;
  ekopn_c(argv[1], "large", 0, &handle);

  char names[][NAME] = {"NOTE", "PAIR"};
  char declarations[][DECLARATION] = {"DATATYPE = CHARACTER*(*)",
                                      "DATATYPE = CHARACTER*(6000), SIZE = 2"};
  if (argc > 2) ekbseg_c(handle, "TEXTS", 2, NAME, names, DECLARATION, declarations, &segment);
  for (int i = 2; i < argc; i++) {
    char pair[2][LONGEST + 1] = {"", "second"};
    strncpy(pair[0], argv[i], LONGEST);
    ekappr_c(handle, segment, &record);
    ekacec_c(handle, segment, record, "NOTE", 1, sizeof *pair, pair, SPICEFALSE);
    ekacec_c(handle, segment, record, "PAIR", 2, sizeof *pair, pair, SPICEFALSE);
  }

  char nullNames[][NAME] = {"D", "I", "C"};
  char nullable[][DECLARATION] = {"DATATYPE = DOUBLE PRECISION, SIZE = 4096, NULLS_OK = TRUE",
                                  "DATATYPE = INTEGER, SIZE = 4096, NULLS_OK = TRUE",
                                  "DATATYPE = CHARACTER*(90000), SIZE = 90000, NULLS_OK = TRUE"};
  static double numbers[4096];
  static SpiceInt integers[4096];
  static char texts[90000][2];
  ekbseg_c(handle, "NULLS", 3, NAME, nullNames, DECLARATION, nullable, &segment);
  ekappr_c(handle, segment, &record);
  ekaced_c(handle, segment, record, "D", 4096, numbers, SPICETRUE);
  ekacei_c(handle, segment, record, "I", 4096, integers, SPICETRUE);
  ekacec_c(handle, segment, record, "C", 90000, sizeof *texts, texts, SPICETRUE);
  ekcls_c(handle);
  return 0;
}
