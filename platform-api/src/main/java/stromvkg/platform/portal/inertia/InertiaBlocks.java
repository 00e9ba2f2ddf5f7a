package stromvkg.platform.portal.inertia;

import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** What the pages of Momentanreserve share. */
final class InertiaBlocks {
    static final String HOME = "~/inertia";
    static final String PERIOD = HOME + "/offers/{offer}/periods/{year}";
    static final String FILE = HOME + "/files/{unit}/{month}";

    private InertiaBlocks() {}

    /** A page with the tabs to its neighbours. */
    static Screen tab(String key) {
        return Screen.of(key)
                .add(Link.tabs(
                        Link.to("inertia.periods", HOME),
                        Link.to("inertia.files", HOME + "/files"),
                        Link.to("inertia.statements", HOME + "/statements"),
                        Link.to("inertia.offers", HOME + "/offers"),
                        Link.to("inertia.units", HOME + "/units"),
                        Link.to("inertia.contracts", HOME + "/contracts"),
                        Link.to("inertia.prices", HOME + "/prices")));
    }

    /** A page below one of the tabs, whose name is also the last part of its path. */
    static Screen below(String tab, String key, Object... arguments) {
        return Screen.of(key, arguments).under("inertia", HOME).under("inertia." + tab, HOME + "/" + tab);
    }

    static Table withProvider(Visit visit, Table table) {
        return visit.is(Role.BIDDER) ? table : table.text("provider");
    }

    static Block status(JsonNode object) {
        return Cell.badge("status", object.get("status").asString());
    }

    static boolean is(JsonNode object, String status) {
        return object.get("status").asString().equals(status);
    }

    static String days(Visit visit, JsonNode period) {
        return visit.formats().time(period.get("firstDay").asString()) + " – "
                + visit.formats().time(period.get("lastDay").asString());
    }

    static String product(Visit visit, JsonNode offer) {
        return visit.code("product", offer.get("product").asString()) + ", "
                + visit.code("direction", offer.get("direction").asString());
    }

    static Form grant(String key, String apiPath) {
        return Form.post(key, apiPath).fixed("grant", true);
    }

    static Form refuse(String key, String apiPath) {
        return Form.post(key, apiPath)
                .fixed("grant", false)
                .textarea("reasons")
                .label("inertia.reasons")
                .danger();
    }
}
