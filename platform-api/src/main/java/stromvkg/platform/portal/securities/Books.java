package stromvkg.platform.portal.securities;

import java.util.Arrays;
import java.util.Optional;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.securities.Holder;
import tools.jackson.databind.JsonNode;

/** The holder whose books a staff page shows: a TSO's own, or the one that the regulator or an auditor has chosen. */
record Books(Visit visit, Holder holder) {
    static final String ADMIN = "/admin/securities";
    static final String BACK_OFFICE = "/backoffice/securities";

    static Books of(Visit visit) {
        ControlZone zone = visit.caller().zone();
        Holder usual = visit.area() == PageArea.BACK_OFFICE ? Holder.FIFTY_HERTZ : Holder.REGULATOR;
        return new Books(
                visit,
                zone != null
                        ? Holder.of(zone)
                        : Arrays.stream(Holder.values())
                                .filter(holder -> visit.parameter("holder").equals(Optional.of(holder.code())))
                                .findAny()
                                .orElse(usual));
    }

    /** The books to which an object of the API belongs. */
    static Books of(Visit visit, JsonNode object) {
        return new Books(visit, Coded.parse(Holder.class, object.get("holder").asString()));
    }

    /** Whether the user writes to these books. */
    boolean own() {
        return visit.is(Role.TSO) || (visit.is(Role.REGULATOR) && holder == Holder.REGULATOR);
    }

    /** A route of the API for these books. */
    String route(String path) {
        return JsonPaths.withParameter("~/securities" + path, "holder", holder.code());
    }

    /** A page of these books. */
    String page(String path) {
        return own() && visit.area() == PageArea.homeOf(visit.caller().role()) ? "~/securities" + path : route(path);
    }

    /** A page with the tabs that lead to the others. */
    Screen screen(String title) {
        return Screen.of(title, holder.title())
                .add(Link.tabs(
                        Link.to("tab.books", page("/books")),
                        Link.to("tab.transactions", page("/transactions")),
                        Link.to("tab.bids", page("/bids")),
                        Link.to("guarantees", page("/guarantees")),
                        Link.to("tab.payouts", page("/payouts")),
                        Link.to("tab.journal", page("/journal")),
                        Link.to("tab.balances", page("/balances"))));
    }
}
