// The bytes of a binary kernel that mean something. CSPICE leaves the unused end of a record as its
// buffer happened to be.

function dafData(bytes) {
  const [doubles, integers, firstList] = [8, 12, 76].map((at) => bytes.readInt32LE(at));
  const size = 8 * (doubles + Math.ceil(integers / 2));
  const comments = bytes.subarray(1024, 1024 * (firstList - 1));
  const parts = [bytes.subarray(0, 96), comments.subarray(0, comments.indexOf(4) + 1)];
  for (let list = firstList; list !== 0; list = bytes.readDoubleLE(1024 * (list - 1))) {
    const start = 1024 * (list - 1);
    for (let i = 0; i < bytes.readDoubleLE(start + 16); i++) {
      const summary = bytes.subarray(start + 24 + size * i).subarray(0, 8 * doubles + 4 * integers);
      const [first, last] = [8, 4].map((back) => summary.readInt32LE(summary.length - back));
      const name = bytes.subarray(start + 1024 + size * i).subarray(0, size);
      parts.push(summary, name, bytes.subarray(8 * (first - 1), 8 * last));
    }
  }
  return parts;
}

function dasData(bytes) {
  const [reserved, comments, characters] = [68, 76, 80].map((at) => bytes.readInt32LE(at));
  const [runs, ends] = [
    [[], [], []],
    [0, 0, 0],
  ];
  for (let directory = 2 + reserved + comments; directory !== 0;) {
    const words = Array.from({ length: 256 }, (_, i) =>
      bytes.readInt32LE(1024 * (directory - 1) + 4 * i),
    );
    let [at, type] = [1024 * directory, words[8] + 1];
    for (const count of words.slice(9).filter(Boolean)) {
      type = (type + (count > 0 ? 1 : 2)) % 3;
      runs[type].push(bytes.subarray(at, (at += 1024 * Math.abs(count))));
      ends[type] = words[3 + 2 * type] * [1, 8, 4][type];
    }
    directory = words[1];
  }
  const lists = runs.map((each, type) => Buffer.concat(each).subarray(0, ends[type]));
  return [
    bytes.subarray(0, 92),
    bytes.subarray(1024 * (1 + reserved)).subarray(0, characters),
    ...lists,
  ];
}

export const dataOf = (bytes) =>
  (bytes.toString('latin1', 0, 3) === 'DAF' ? dafData : dasData)(bytes).map((part) =>
    part.toString('hex'),
  );
