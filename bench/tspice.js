// tspice's form of each of our calls that it has.
import { spiceClients } from '@rybosome/tspice';
import { intervals } from 'node-cspice/native';

/** Its cells are made once, emptied before a call and read after it, as a careful user would. */
function adapters(raw) {
  const [ids, window, confinement] = [raw.newIntCell(2000), raw.newWindow(500), raw.newWindow(50)];
  const list = (length, item) => Array.from({ length }, (_, i) => item(i));
  const fill = (cell, ends) => {
    raw.scard(0, cell);
    for (const [left, right] of intervals(ends)) raw.wninsd(left, right, cell);
  };
  const givingSet = (call, args) => () => {
    fill(ids, []);
    call(...args, ids);
    return list(raw.card(ids), (i) => raw.cellGeti(ids, i));
  };
  const givingWindow =
    (call, args, start = []) =>
    () => {
      fill(window, start);
      call(...args, window);
      return list(raw.wncard(window), (i) => raw.wnfetd(window, i));
    };
  const direct = (change) => (call, args) => {
    const given = change(args);
    return () => call(...given);
  };
  const kinds = {
    'spkobj ckobj dskobj dsksrf kplfrm': givingSet,
    'spkcov ckcov': givingWindow,
    wninsd: (call, [left, right, ends]) => givingWindow(call, [left, right], ends),
    wnvald: (call, [ends]) => givingWindow(call, [1000, 2], ends),
    'gfdist gfsep': (call, args) => {
      fill(confinement, args.at(-1));
      return givingWindow(call, [...args.slice(0, -1), 500, confinement]);
    },
    'gdpool gipool gcpool gnpool': direct(([name, start = 0]) => [name, start, 20]),
    'mxv mtxv mxm rotmat': direct((args) => args.map((arg) => arg.flat?.() ?? arg)),
    pl2nvc: direct(([{ normal, constant }]) => [[...normal, constant]]),
    spkuds: direct(([descr]) => [[...descr]]),
    tpictr: direct(([sample]) => [sample, ' '.repeat(80)]),
  };
  return (name) =>
    Object.entries(kinds).find(([names]) => names.split(' ').includes(name))?.[1] ??
    direct((args) => args);
}

export async function openTspice(kernels) {
  const { spice, dispose } = await spiceClients.toSync({ backend: 'node' });
  for (const file of kernels) spice.raw.furnsh(file);
  const adapterOf = adapters(spice.raw);
  /** A function that makes the call, or undefined if tspice lacks the routine. */
  function callOf(name, args) {
    const call = adapterOf(name)(spice.raw[name], args);
    try {
      call();
      return call;
    } catch (error) {
      if (error.message.includes(`Unknown op: raw.${name}`)) return undefined;
      throw error;
    }
  }
  return { raw: spice.raw, callOf, dispose };
}
