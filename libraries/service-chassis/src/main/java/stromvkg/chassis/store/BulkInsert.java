package stromvkg.chassis.store;

/**
 * A statement that writes many rows at once.
 *
 * @param table the table whose readers must see the rows
 * @param sql takes a {@code text[]} for each column
 */
public record BulkInsert(String table, String sql) {}
