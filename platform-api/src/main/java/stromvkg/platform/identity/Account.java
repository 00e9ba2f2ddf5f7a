package stromvkg.platform.identity;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A person who may sign in. It is invited, becomes active when the person chooses a password, and is closed for good.
 *
 * @param id the subject of the person's tokens, never given to anyone else
 * @param manager whether a bidder's user manages the organisation's users and API credentials
 * @param email absent, like the name, once the account is closed
 */
record Account(
        String id,
        Role role,
        @Nullable BidderId organisation,
        @Nullable ControlZone zone,
        boolean manager,
        @Nullable String email,
        @Nullable String name,
        Status status) {
    enum Status implements Coded {
        INVITED,
        ACTIVE,
        CLOSED
    }

    static Account from(ResultSet row) throws SQLException {
        Caller caller = callerFrom(row, "id");
        Status open = row.getString("password_hash") == null ? Status.INVITED : Status.ACTIVE;
        return new Account(
                caller.subject(),
                caller.role(),
                caller.organisation(),
                caller.zone(),
                row.getBoolean("manager"),
                row.getString("email"),
                row.getString("name"),
                row.getBoolean("closed") ? Status.CLOSED : open);
    }

    static Caller callerFrom(ResultSet row, String subjectColumn) throws SQLException {
        String organisation = row.getString("organisation");
        String zone = row.getString("zone");
        return new Caller(
                row.getString(subjectColumn),
                Coded.parse(Role.class, row.getString("role")),
                organisation == null ? null : new BidderId(organisation),
                zone == null ? null : Coded.parse(ControlZone.class, zone));
    }

    Caller caller() {
        return new Caller(id, role, organisation, zone);
    }
}
