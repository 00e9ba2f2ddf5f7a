package stromvkg.chassis.security;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.events.notice.Party;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * Who is calling. A route takes it as a parameter.
 *
 * @param subject the person or program; two-person rules compare this
 * @param organisation a bidder's, from the claim {@code org}
 * @param zone a TSO's, from the claim {@code zone}
 */
public record Caller(
        String subject,
        Role role,
        @Nullable BidderId organisation,
        @Nullable ControlZone zone) {
    public Caller {
        if ((role == Role.BIDDER) != (organisation != null) || (role == Role.TSO) != (zone != null)) {
            throw new IllegalArgumentException("a bidder alone has an organisation, and a TSO alone a control zone");
        }
    }

    public static Caller bidder(BidderId organisation) {
        return new Caller("user@" + organisation, Role.BIDDER, organisation, null);
    }

    public static Caller tso(String subject, ControlZone zone) {
        return new Caller(subject, Role.TSO, null, zone);
    }

    /** A regulator, auditor or administrator. */
    public static Caller staff(String subject, Role role) {
        return new Caller(subject, role, null, null);
    }

    /** The organisation, on a bidder's route. */
    public BidderId bidder() {
        return Objects.requireNonNull(organisation, "the caller is no bidder");
    }

    /** The zone, on a back-office route that writes. Those that read are open to auditors, who have none. */
    public ControlZone ownZone() {
        return Objects.requireNonNull(zone, "the caller is no TSO");
    }

    /** Whether an object of this bidder in this zone is the caller's business. */
    public boolean maySee(BidderId owner, ControlZone ownersZone) {
        return switch (role) {
            case BIDDER -> owner.equals(organisation);
            case TSO -> ownersZone == zone;
            case REGULATOR, AUDITOR -> true;
            case ADMINISTRATOR -> false;
        };
    }

    /** The party whose notices the caller reads. */
    public Optional<Party> party() {
        return switch (role) {
            case BIDDER -> Optional.of(Party.of(bidder()));
            case TSO -> Optional.of(Party.of(ownZone()));
            case REGULATOR -> Optional.of(Party.REGULATOR);
            case AUDITOR, ADMINISTRATOR -> Optional.empty();
        };
    }

    /** The claims, besides {@code sub}, that a token for this caller carries. */
    public Map<String, Object> claims() {
        Map<String, Object> claims = new HashMap<>(Map.of("roles", new ArrayList<>(List.of(role.code()))));
        if (organisation != null) {
            claims.put("org", organisation.value());
        }
        if (zone != null) {
            claims.put("zone", zone.code());
        }
        return claims;
    }
}
