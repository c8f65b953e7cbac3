import { ROUTINE_NAMES } from '../core/routines.js';
import { REGIONS } from '../validate/regions.js';

const wrapped = (words: string[], indent: number): string =>
  words
    .join(' ')
    .replace(/(.{1,72})(?: |$)/g, `${' '.repeat(indent)}$1\n`)
    .trimEnd();

const SHAPE = `  --spheroid NAME    WGS84 or GRS80, in km
  --re R --f F       any other spheroid; F may be a fraction, such as 1/298.257
  --body NAME        a body: its sense of longitude, and with --kernel its radii
  --kernel FILE      a SPICE kernel to load; may be repeated
  --metres           a named or loaded spheroid is in metres`;

const CASES = `  --count N          cases in each region (200)
  --seed N           the same seed gives the same cases (1)
  --regions A,B      some of:
${wrapped(REGIONS, 6)}`;

const TABLE = `  --degrees          the table's angles are in degrees (the default is --radians)
  --azccw BOOL       whether azimuth grows counter-clockwise
  --elplsz BOOL      whether elevation grows towards +z
  --columns A,B,C    the columns in order, for a table without our names
  --decimal MARK     point or comma, where the file leaves it in doubt
  --encoding NAME    such as shift_jis, for text that is not Unicode`;

const OUTPUT = '  -o, --output FILE  write to a file, which appears only when it is whole';

export const COMMAND_HELP = {
  vectors: `Usage: node-cspice vectors <routine> [options]

Writes test cases and CSPICE's answers, with numbers that read back exactly.

${OUTPUT}
  --format FORMAT    csv (the default) or jsonl
${CASES}
${SHAPE}

Routines:
${wrapped(ROUTINE_NAMES, 2)}

Examples:
  node-cspice vectors drdgeo -o cases.csv
  node-cspice vectors recgeo --spheroid WGS84 --regions surface,orbit --format jsonl
`,

  validate: `Usage: node-cspice validate <routine> <results file> [options]
       node-cspice validate <routine> --module <file> [options]

Checks an implementation against CSPICE. Exits with 0 if it passes and 1 if it fails.

A results file has the rows that "vectors" writes, with your program's answers in the
out_ columns. Where your program refuses a case, write nan in all of them.

${OUTPUT}
  --json             the report as JSON
  --html             the report as one page, with plots
  --tolerance T      the largest error that passes (1e-12)
${SHAPE}

For a results file (CSV, another table, or JSON Lines; "-" is standard input):
  --regions A,B      check only the rows of these regions
${TABLE}

For --module, a JavaScript file that exports the routine:
  --export NAME      the function's name, if not the routine's or the default
${CASES}

Examples:
  node-cspice vectors drdgeo | ./my-program | node-cspice validate drdgeo -
  node-cspice validate recgeo results.txt --spheroid WGS84 --degrees --metres
  node-cspice validate recgeo --module ./geodesy.js --html -o report.html
`,

  convert: `Usage: node-cspice convert --from <system> --to <system> [file] [options]

Converts a table of positions or states to CSV. Other columns pass through unchanged.
With "-" or no file, it reads standard input.

  System          Columns              For a state, also
  rectangular     x y z                vx vy vz
  latitudinal     radius lon lat       radius_rate lon_rate lat_rate, and so on
  spherical       radius colat lon
  cylindrical     r lon z
  geodetic        lon lat alt          (WGS84 and GRS80 are geodetic systems)
  planetographic  lon lat alt
  azel            range az el

${OUTPUT}
  --spreadsheet      put ' before text that a spreadsheet would run as a formula
${SHAPE}
${TABLE}

Examples:
  node-cspice convert --from WGS84 --to rectangular --degrees stations.csv
  node-cspice convert --from rectangular --to planetographic --body MARS \\
    --kernel pck00011.tpc orbit.csv -o out.csv
`,
};

export const HELP = `Usage: node-cspice <command> [options]

  vectors <routine>            write test cases and CSPICE's answers
  validate <routine> <file>    check another program's results against CSPICE
  convert --from A --to B      convert a table of positions or states

  <command> --help             a command's options
  --version                    the versions of this package and of CSPICE

"-" stands for standard input. Exit codes: 0 pass, 1 fail, 2 bad use or input.

Examples:
  node-cspice vectors drdgeo -o cases.csv
  node-cspice validate drdgeo results.csv
  node-cspice validate recgeo --module ./geodesy.js --html -o report.html
  node-cspice convert --from WGS84 --to rectangular --degrees stations.csv
`;
