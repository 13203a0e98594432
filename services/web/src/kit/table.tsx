import type { ReactNode } from 'react';

export interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  /** Set to the right, as amounts are. */
  numeric?: boolean;
  /** For a column of buttons: its header is only read out. */
  unlabelled?: boolean;
}

interface TableProps<Row> {
  /** Read out, not shown. */
  caption: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  /** The row's `id` by default, or else its place. */
  rowKey?(row: Row): string;
}

/** On a narrow screen each row becomes a card, headed by its first cell. */
export function Table<Row extends object>({ caption, rows, columns, rowKey }: TableProps<Row>): ReactNode {
  const classOf = ({ numeric, unlabelled }: Column<Row>) => (numeric || unlabelled ? 'numeric' : undefined);
  return (
    <table className="table">
      <caption className="visually-hidden">{caption}</caption>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.header} scope="col" className={classOf(column)}>
              <span className={column.unlabelled ? 'visually-hidden' : undefined}>{column.header}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={rowKey?.(row) ?? ('id' in row ? String(row.id) : index)}>
            {columns.map((column) => (
              <td
                key={column.header}
                className={classOf(column)}
                data-label={column.unlabelled ? undefined : column.header}
              >
                <div>{column.cell(row)}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
