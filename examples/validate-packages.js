// Checks two npm packages against CSPICE through the library, on WGS 84.
//
//   node examples/validate-packages.js
import { WGS84 } from 'node-cspice';
import { validate } from 'node-cspice/validate';
import proj4 from 'proj4';
import * as geodesy from './geodesy.js';

// proj4 works in degrees and metres.
const DEGREE = Math.PI / 180;
const geocentric = proj4('+proj=longlat +datum=WGS84', '+proj=geocent +datum=WGS84 +units=m');
const proj = {
  georec: (lon, lat, alt) =>
    geocentric.forward([lon / DEGREE, lat / DEGREE, 1000 * alt]).map((metres) => metres / 1000),
  recgeo(point) {
    const [lon, lat, metres] = geocentric.inverse(point.map((km) => 1000 * km));
    return [lon * DEGREE, lat * DEGREE, metres / 1000];
  },
};

for (const [name, routines] of Object.entries({ geodesy, proj4: proj })) {
  for (const routine of ['georec', 'recgeo']) {
    const report = await validate(routine, routines[routine], { shape: WGS84 });
    console.log(
      `${name} ${routine}: ${report.passed ? 'PASS' : 'FAIL'}, ${report.failed} of ${report.cases} cases failed`,
    );
    for (const { region, failed, cases, max } of report.regions) {
      if (failed > 0)
        console.log(`  ${region}: ${failed} of ${cases}, largest error ${max?.toExponential(1)}`);
    }
    if (!report.passed) console.log(`  ${report.worst[0].call}\n  ${report.worst[0].problem}`);
  }
}
