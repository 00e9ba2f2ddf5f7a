package stromvkg.rules.securities;

import java.util.Optional;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.ControlZone;

/** § 41: a Sicherungsstelle, which is the Bundesnetzagentur or a TSO. */
public enum Holder implements Coded {
    REGULATOR,
    FIFTY_HERTZ,
    AMPRION,
    TENNET,
    TRANSNETBW;

    public static Holder of(ControlZone zone) {
        return valueOf(zone.name());
    }

    /** The TSO's control zone; none for the regulator. */
    public Optional<ControlZone> zone() {
        return this == REGULATOR ? Optional.empty() : Optional.of(ControlZone.valueOf(name()));
    }

    @Override
    public String code() {
        return zone().map(ControlZone::code).orElse("regulator");
    }

    public String title() {
        return zone().map(ControlZone::operator).orElse("Bundesnetzagentur");
    }
}
