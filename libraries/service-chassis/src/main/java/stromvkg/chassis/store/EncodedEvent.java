package stromvkg.chassis.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/** An event as it is stored and sent. */
public record EncodedEvent(String name, int revision, String payload) {
    public static EncodedEvent from(ResultSet row) throws SQLException {
        return new EncodedEvent(row.getString("name"), row.getInt("revision"), row.getString("payload"));
    }
}
