// A tidy table as a Parquet file.
import { parquetWriteBuffer } from 'hyparquet-writer';
import type { TidyColumns } from './tidy';

/** A column of numbers is DOUBLE and any other STRING, so an id such as `007` stays as it is. */
export function parquetOf(columns: TidyColumns): Uint8Array {
  const columnData = [...columns].map(([name, cells]) =>
    cells.some((cell) => typeof cell === 'string')
      ? { name, type: 'STRING' as const, data: cells.map((cell) => cell?.toString() ?? null) }
      : { name, type: 'DOUBLE' as const, data: cells.map((cell) => cell ?? null) },
  );
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}
