package stromvkg.platform.portal.obligation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** § 60(2): the three ways to apply. */
@Controller
class TransferForms {
    private static final int PLANT_ROWS = 4;

    /** Adds a choice of the caller's plants, each with its share where it has several. */
    static Form withReplacements(Visit visit, Form form, String group) {
        List<JsonNode> plants = visit.list("/api/v1/plants");
        int rows = Math.min(PLANT_ROWS, plants.size());
        for (int row = 0; row < rows; row++) {
            if (row == 0) {
                form.group(group);
            }
            form.select("replacements[" + row + "].plant", plants, "id", "{details.name} ({id})")
                    .label(row == 0 ? "replacementPlant" : "replacementFurther")
                    .optional();
            if (rows > 1) {
                form.number("replacements[" + row + "].reducedMw", "rMW")
                        .label(row == 0 ? "replacementFirstShare" : "replacementShare")
                        .optional();
            }
        }
        return form;
    }

    @PageMapping("/bidder/obligations/{id}/transfer")
    Screen offer(Visit visit, @PathVariable String id) {
        return about("transfer.offer", id)
                .add(Section.of(
                        "transfer.application", ofOwn(visit, id, application().text("acquirer"))));
    }

    @PageMapping("/bidder/obligations/{id}/replacement")
    Screen replace(Visit visit, @PathVariable String id) {
        Form form = withReplacements(visit, ofOwn(visit, id, application()), "replacements");
        Obligation obligation = latest(visit, id);
        Transfer replacement =
                new Transfer(obligation.bid(), market(visit).firstDeliveryYear(), null, null, List.of(), List.of());
        String[] pledges = new TransferProcedure(market(visit))
                .pledges(replacement, obligation).stream().map(Coded::code).toArray(String[]::new);
        return about("transfer.replace", id)
                .add(Section.of("transfer.application", pledges.length == 0 ? form : form.choices("pledges", pledges)));
    }

    @PageMapping("/bidder/transfer-application")
    Screen acquire(Visit visit) {
        int longestTerm =
                market(visit).part(RoundTerms.PART).figure("long-term").integer();
        Form form = application()
                .fixed("acquirer", visit.caller().bidder())
                .text("obligation")
                .label("acquiredObligation")
                .select("from", years(visit, longestTerm), "year", "{text}")
                .label("fromYear")
                .number("reducedMw", "rMW")
                .label("transferSize")
                .optional();
        return Screen.of("transfer.acquire")
                .under("transfers", "/bidder/transfers")
                .add(Section.of(
                        "transfer.application",
                        withReplacements(visit, form, "replacements.optional")
                                .choices("pledges", TransferProcedure.Pledge.class)));
    }

    private static Screen about(String key, String id) {
        return Screen.of(key)
                .under("obligations", "/bidder/obligations")
                .under(Link.named(id, "/bidder/obligations/{}", id));
    }

    private static Form application() {
        return Form.post("transfer.apply", "/api/v1/transfers")
                .body(TransferForms::withYearAsNumber)
                .then("/bidder/transfers/{id}");
    }

    private static ObjectNode withYearAsNumber(ObjectNode body) {
        return body.path("from").asString("").matches("\\d{4}")
                ? body.put("from", Integer.parseInt(body.path("from").asString()))
                : body;
    }

    private static Form ofOwn(Visit visit, String id, Form form) {
        Obligation obligation = latest(visit, id);
        form.fixed("obligation", id)
                .select("from", years(visit, obligation.termYears()), "year", "{text}")
                .label("fromYear")
                .number("reducedMw", "rMW")
                .label("transferSize")
                .optional();
        return obligation.isPool()
                ? form.choices("leavingPlants", obligation.members(), "plant.id", "{plant.id}")
                : form;
    }

    private static Obligation latest(Visit visit, String id) {
        JsonNode tenures = visit.get("/api/v1/obligations/{}", id).path("tenures");
        return Json.MAPPER.treeToValue(tenures.path(tenures.size() - 1).path("obligation"), Obligation.class);
    }

    /** The years of a term for which an application is still in time. */
    private static List<Map<String, Object>> years(Visit visit, int termYears) {
        Market market = market(visit);
        TransferProcedure procedure = new TransferProcedure(market);
        return IntStream.range(0, termYears)
                .mapToObj(market.firstDeliveryYear()::plus)
                .filter(year -> procedure.late(year, visit.today()).isEmpty())
                .map(year -> Map.<String, Object>of(
                        "year",
                        year,
                        "text",
                        visit.text("transfer.year", year, visit.formats().day(procedure.applyBy(year)))))
                .toList();
    }

    static Market market(Visit visit) {
        return new Market(visit.market().rulebook(), visit.market().firstDeliveryYear());
    }
}
