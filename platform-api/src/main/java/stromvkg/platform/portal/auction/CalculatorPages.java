package stromvkg.platform.portal.auction;

import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Controller;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.RoundKind;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Anlagen 1 and 3: a round's volume and factors, from the results of an adequacy model. */
@Controller
class CalculatorPages {
    private static final String VOLUME = "/admin/volume-calculations";
    private static final String FACTORS = "/admin/factor-calculations";
    private static final List<String> MODELLED = List.of(
            "referenceCapacity", "adjustmentCapacity", "aboveEmissionLimit", "otherwiseFunded", "entryCapacity");
    private static final String EXAMPLE = """
            {"classes": [
              {"start": "%1$s", "technology": "ccgt",
               "output": {"installedMw": 100, "generatedMwh": [90, 80, 88]}},
              {"start": "%1$s", "technology": "battery", "maxHours": 4,
               "events": {"unavailability": 0.02,
                          "shortages": [{"hours": 6, "availableHours": 4},
                                        {"hours": 2, "availableHours": 4}]}}
            ]}""";

    @MenuEntry(label = "calculators.menu", order = 110)
    @PageMapping(VOLUME)
    Screen volume(Visit visit) {
        Form form = Form.calculation("calculator.volume.run", "/api/v1" + VOLUME)
                .group("calculator.estimates")
                .select("capacityRound", "1", "2")
                .number("earlierAwardsRmw", RoundBlocks.RMW)
                .number("notBiddingRmw", RoundBlocks.RMW)
                .number("safetyMargin", "")
                .group("calculator.period")
                .month("periods[0].start")
                .value(firstMonth(visit));
        MODELLED.forEach(figure -> form.number("periods[0]." + figure, RoundBlocks.RMW));
        form.group("calculator.second-period").month("periods[1].start").optional();
        MODELLED.forEach(
                figure -> form.number("periods[1]." + figure, RoundBlocks.RMW).optional());
        return frame().add(form.body(CalculatorPages::withRoundAsNumber)
                .show(result -> Section.of(
                        "result",
                        Facts.figures(result).number("volumeRmw", RoundBlocks.RMW),
                        DerivationTree.of(result.required("derivation")))));
    }

    @PageMapping(FACTORS)
    Screen factors(Visit visit) {
        Form form = Form.calculation("calculator.factors.run", "/api/v1" + FACTORS)
                .select("kind", RoundKind.CAPACITY.code(), RoundKind.GENERATION.code());
        return frame().add(
                        modelFields(form, true)
                                .via((values, api) -> factors(visit, values, api))
                                .show(factors -> Section.of(
                                        "classes",
                                        DerivationTree.of(factors.valueStream()
                                                .map(factor -> named(visit, factor))
                                                .toList()))),
                        Section.of("calculator.file", Note.code(EXAMPLE.formatted(firstMonth(visit)))));
    }

    /** Adds the fields that {@link #factors(Visit, ObjectNode, ApiClient)} reads besides the kind of round. */
    static Form modelFields(Form form, boolean forCapacityRound) {
        return (forCapacityRound ? form.select("capacityRound", "1", "2").optional() : form).file("modelResults");
    }

    /** The file is the list of modelled classes, or an object that holds it. */
    static JsonNode factors(Visit visit, ObjectNode values, ApiClient api) {
        JsonNode model;
        try {
            model = Json.MAPPER.readTree(visit.upload("modelResults"));
        } catch (JacksonException e) {
            throw Refusal.invalid(Finding.of("invalid-model", "The file is not JSON: " + e.getOriginalMessage())
                    .at("modelResults"));
        }
        ObjectNode input = withRoundAsNumber(values.deepCopy().retain("kind", "capacityRound"));
        input.set("classes", model.isArray() ? model : model.get("classes"));
        return api.post("/api/v1" + FACTORS, input).json();
    }

    /** The factor's derivation, about its class in the user's language. */
    private static JsonNode named(Visit visit, JsonNode factor) {
        String hours = factor.hasNonNull("maxHours")
                ? ", " + visit.formats().withUnit(factor.get("maxHours").asString(), "h")
                : "";
        return ((ObjectNode) factor.required("derivation"))
                .put(
                        "subject",
                        visit.code("technology", factor.required("technology").asString()) + hours);
    }

    private static ObjectNode withRoundAsNumber(ObjectNode values) {
        return values.has("capacityRound")
                ? values.put("capacityRound", values.get("capacityRound").asInt(0))
                : values;
    }

    private static YearMonth firstMonth(Visit visit) {
        return YearMonth.from(visit.market().firstDeliveryYear().firstDay());
    }

    private static Screen frame() {
        return Screen.of("calculators")
                .add(Link.tabs(Link.to("calculator.volume", VOLUME), Link.to("calculator.factors", FACTORS)));
    }
}
