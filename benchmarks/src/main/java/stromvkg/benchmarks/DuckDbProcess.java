package stromvkg.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.StringJoiner;

/** Runs the query in the named file on DuckDB, with all cores, and prints its rows with tabs between the cells. */
public final class DuckDbProcess {
    private DuckDbProcess() {}

    public static void main(String[] args) throws IOException, SQLException {
        Properties offline = new Properties();
        offline.setProperty("autoinstall_known_extensions", "false");
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:", offline);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(Files.readString(Path.of(args[0])))) {
            while (rows.next()) {
                StringJoiner line = new StringJoiner("\t");
                for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                    line.add(rows.getString(column));
                }
                System.out.println(line);
            }
        }
    }
}
