package stromvkg.launcher.portal;

import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.launcher.SharedDemo;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** Who is who in the demo. */
final class Personas {
    private Personas() {}

    /** The one with the most under way. */
    static Caller bidder() {
        return Caller.bidder(new BidderId("Beispiel Südwerke AG"));
    }

    static Caller regulator(int number) {
        return Caller.staff("regulator-" + number, Role.REGULATOR);
    }

    /** Of the zone of the first obligation. */
    static Caller tso(int number) {
        ControlZone zone = Coded.parse(
                ControlZone.class, first("obligations").required("zone").asString());
        return Caller.tso(zone.code() + "-" + number, zone);
    }

    private static JsonNode first(String list) {
        return SharedDemo.platform()
                .as(Caller.staff("test", Role.AUDITOR))
                .get("/api/v1/backoffice/" + list + "?size=1")
                .json()
                .requiredAt("/items/0");
    }
}
