package stromvkg.platform.portal.inertia;

import static stromvkg.platform.portal.inertia.InertiaBlocks.HOME;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaProduct;
import tools.jackson.databind.JsonNode;

/** Offers, and the form that makes one. */
@Controller
class InertiaOfferPages {
    private static final String OFFERS = HOME + "/offers";
    private static final String PRICE_UNIT = "EUR/MWs/a";

    @PageMapping({"/bidder/inertia/offers", "/backoffice/inertia/offers"})
    Screen offers(Visit visit) {
        return InertiaBlocks.tab("inertia.offers")
                .actions(Link.to("inertia.offer.new", "/bidder/inertia/new-offer")
                        .primary())
                .add(InertiaBlocks.withProvider(
                                visit,
                                Table.from(OFFERS).link("id", OFFERS + "/{id}").text("terms.unit"))
                        .computed("product", row -> InertiaBlocks.product(visit, row.get("terms")))
                        .number("terms.inertiaMws", "MWs")
                        .computed("term", row -> InertiaBlocks.days(visit, row.at("/terms/term")))
                        .computed("status", row -> visit.code("status", phase(visit, row)))
                        .empty("inertia.offers.empty"));
    }

    @PageMapping("/bidder/inertia/new-offer")
    Screen make(Visit visit) {
        List<JsonNode> offerable = Stream.concat(
                        visit.list(HOME + "/units?status=confirmed").stream(), visit.list(HOME + "/groups").stream())
                .toList();
        Block form = Form.post("inertia.offer.submit", OFFERS)
                .select("unit", offerable, "id", "{name} ({id})")
                .label("inertia.unit-or-group")
                .select("product", InertiaProduct.class)
                .label("inertia.product-choice")
                .select("direction", InertiaDirection.class)
                .number("inertiaMws", "MWs")
                .label("inertia.offered")
                .optional()
                .date("term.firstDay", "term.lastDay")
                .check(
                        HOME + "/offer-checks",
                        answer -> Facts.figures(answer)
                                .number("inertiaMws", "MWs")
                                .money("atMinimum", "atFull"))
                .then(OFFERS + "/{id}");
        return InertiaBlocks.below("offers", "inertia.offer.new")
                .add(offerable.isEmpty() ? Note.info("inertia.offer.no-unit") : form);
    }

    @PageMapping({"/bidder/inertia/offers/{id}", "/backoffice/inertia/offers/{id}"})
    Screen offer(Visit visit, @PathVariable String id) {
        JsonNode offer = visit.get(OFFERS + "/{}", id);
        JsonNode terms = offer.get("terms");
        String phase = phase(visit, offer);
        return InertiaBlocks.below("offers", "inertia.offer", id, terms.get("unit"))
                .actions(Cell.badge("status", phase))
                .add(
                        Facts.figures(terms)
                                .number("inertiaMws", "MWs")
                                .number("price.base", PRICE_UNIT)
                                .number("price.variable", PRICE_UNIT),
                        Block.sideBySide(
                                Section.of(
                                        "details",
                                        Facts.of(offer)
                                                .text("provider")
                                                .code("zone")
                                                .computed("product", any -> InertiaBlocks.product(visit, terms))
                                                .computed("term", any -> InertiaBlocks.days(visit, terms.get("term")))
                                                .code("terms.shortPeriod")
                                                .date("madeAt")
                                                .text("endReasons")),
                                Section.of(
                                        "members",
                                        Table.of(terms.get("members"))
                                                .link("id", HOME + "/units/{id}")
                                                .code("kind")
                                                .number("inertiaMws", "MWs"))),
                        Section.of(
                                        "inertia.offer.periods",
                                        InertiaPeriodPages.table(visit, ApiClient.path(HOME + "/periods?offer={}", id)))
                                .when(!phase.equals("withdrawn")),
                        Form.post("inertia.offer.withdraw", "/api/v1/inertia/offers/{}/withdrawal", id)
                                .danger()
                                .when(phase.equals("upcoming")),
                        Form.post("inertia.offer.end", "/api/v1/backoffice/inertia/offers/{}/end", id)
                                .date("lastDay")
                                .textarea("reasons")
                                .label("inertia.reasons")
                                .danger()
                                .when(phase.equals("upcoming") || phase.equals("running")));
    }

    private static String phase(Visit visit, JsonNode offer) {
        DayPeriod term = Json.MAPPER.treeToValue(offer.at("/terms/term"), DayPeriod.class);
        if (offer.get("withdrawn").asBoolean()) {
            return "withdrawn";
        }
        if (term.contains(visit.today())) {
            return "running";
        }
        return visit.today().isBefore(term.firstDay()) ? "upcoming" : "ended";
    }
}
