package stromvkg.platform.portal.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A round as the regulator's staff see it, and the frame that its pages share. */
record StaffRound(Visit visit, String id, JsonNode json) {
    static final String PAGES = "/admin/rounds";
    static final String ROUTES = "/api/v1/admin/rounds";

    static StaffRound read(Visit visit, String id) {
        return new StaffRound(visit, id, visit.get(ROUTES + "/{}", id));
    }

    String route(String rest) {
        return ApiClient.path(ROUTES + "/{}", id) + rest;
    }

    String page(String rest) {
        return ApiClient.path(PAGES + "/{}", id) + rest;
    }

    boolean is(String... statuses) {
        return RoundBlocks.hasStatus(json, statuses);
    }

    /** Between the opening and the publication. */
    boolean isUnderReview() {
        return is("opened", "cleared", "approved");
    }

    /** A copy, to be changed and sent back. */
    ObjectNode draft() {
        return (ObjectNode) json.required("draft").deepCopy();
    }

    /** Whether the user is among the people in one of these fields. */
    boolean involves(String... fields) {
        return Arrays.stream(fields)
                .map(json::path)
                .flatMap(people -> people.isArray() ? people.valueStream() : Stream.of(people))
                .anyMatch(person -> person.asString("").equals(visit.caller().subject()));
    }

    Screen screen() {
        List<Link> tabs =
                new ArrayList<>(List.of(Link.to("tab.procedure", page("")), Link.to("tab.bids", page("/bids"))));
        if (visit.is(Role.REGULATOR) && (isUnderReview() || is("published"))) {
            tabs.add(Link.to("tab.exclusions", page("/exclusions")));
            tabs.add(Link.to("tab.clearing", page("/clearing")));
        }
        return Screen.of("round.title", id)
                .under("rounds", PAGES)
                .actions(
                        RoundBlocks.badge(json),
                        Link.to("to-public", "/public/rounds/{}", id).when(!is("draft")))
                .add(Link.tabs(tabs.toArray(Link[]::new)).when(!is("draft")));
    }
}
