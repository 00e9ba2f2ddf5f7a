package stromvkg.platform.portal.auction;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** § 35(2): the forms that fill in a draft. Each sends the whole draft, with its own part changed. */
final class DraftForms {
    private static final String ENTRY_CAPACITY = "entryCapacityRmw";
    private static final String BY_HOURS = "factorByHours";

    private final StaffRound round;
    private final Visit visit;
    private final Formats formats;
    private final List<String> terms;

    DraftForms(StaffRound round, Market market) {
        this.round = round;
        this.visit = round.visit();
        this.formats = visit.formats();
        this.terms = market.part(RoundTerms.PART).figure("capacity-terms").list().stream()
                .map(years -> String.valueOf(years.integer()))
                .toList();
    }

    Block all() {
        return Block.all(
                Section.of("draft.figures", visit.is(Role.REGULATOR) ? figures() : readOnly()),
                Section.of(
                        "classes",
                        RoundBlocks.isKind(round.draft(), RoundKind.LONG_DURATION)
                                ? Note.text("classes.by-law")
                                : classes()),
                Block.actions(
                        Form.delete("draft.discard", round.route("")).danger().then(StaffRound.PAGES)));
    }

    Form technologyClass(@Nullable String technology) {
        JsonNode present = round.draft().path("classes").path(Objects.requireNonNullElse(technology, ""));
        return Form.put("classes.set", round.route(""))
                .values(present)
                .select("technology", Technology.class)
                .value(technology)
                .number("factor", "")
                .label("class.singleFactor")
                .optional()
                .textarea(BY_HOURS)
                .optional()
                .value(lines(RoundBlocks.byHours(present)))
                .number("availability", "")
                .optional()
                .number("efficiency", "")
                .optional()
                .body(this::withClass)
                .then(round.page(""));
    }

    private Form figures() {
        ObjectNode draft = round.draft();
        Form form = Form.put("draft.save", round.route(""))
                .values(draft)
                .date("bidDate")
                .number("volumeRmw", RoundBlocks.RMW)
                .label("baseVolume")
                .optional()
                .number("fee", "EUR")
                .label("draft.ownFee")
                .optional()
                .textarea("baselineMethod")
                .optional();
        if (RoundBlocks.isKind(draft, RoundKind.CAPACITY)) {
            form.group("draft.maxPrice");
            terms.forEach(years -> form.number("max" + years, RoundBlocks.PRICE)
                    .optional()
                    .value(draft.path("maxPrice").get(years)));
            form.group("draft.not-counted")
                    .number("loadAllowanceRmw", RoundBlocks.RMW)
                    .optional()
                    .textarea(ENTRY_CAPACITY)
                    .optional()
                    .value(lines(draft.path(ENTRY_CAPACITY).propertyStream()));
        }
        return form.body(this::withFigures);
    }

    private Block readOnly() {
        Facts facts = Facts.of(round.draft())
                .number("volumeRmw", RoundBlocks.RMW)
                .label("baseVolume")
                .money("fee")
                .number("loadAllowanceRmw", RoundBlocks.RMW)
                .text("baselineMethod");
        terms.forEach(years -> facts.computed(
                "max" + years,
                draft -> draft.path("maxPrice").has(years)
                        ? formats.quantity(draft.get("maxPrice").get(years).asDecimal(), RoundBlocks.PRICE)
                        : null));
        return facts;
    }

    private Block classes() {
        JsonNode classes = round.draft().required("classes");
        boolean regulator = visit.is(Role.REGULATOR);
        List<String> unmeasurable = classes.propertyStream()
                .filter(entry -> lacksTechnicalFigures(Coded.parse(Technology.class, entry.getKey()), entry.getValue()))
                .map(entry -> visit.code("technology", entry.getKey()))
                .toList();
        return Block.all(
                Note.warning("classes.unmeasurable", String.join("; ", unmeasurable))
                        .when(!unmeasurable.isEmpty()),
                RoundBlocks.classes(visit, classes)
                        .action(row -> Link.to(
                                        "classes.edit", round.page("/class?technology={}"), row.get("technology"))
                                .when(regulator))
                        .action(row -> Form.put("classes.remove", round.route(""))
                                .fixed("technology", row.required("technology"))
                                .secondary()
                                .body(this::withoutClass)),
                Block.actions(
                        Link.to("classes.add", round.page("/class")).when(regulator),
                        CalculatorPages.modelFields(
                                        Form.put("classes.from-model", round.route("")),
                                        RoundBlocks.isKind(round.draft(), RoundKind.CAPACITY))
                                .folded()
                                .via(this::takeFactors),
                        Form.post("classes.publish", round.route("/factor-publication"))
                                .folded()
                                .when(!classes.isEmpty())));
    }

    /** Anlage 6 needs δ, and for an energy-limited class η. A small-plant pool has 1 for both. */
    private static boolean lacksTechnicalFigures(Technology technology, JsonNode parameters) {
        return technology != Technology.SMALL_POOL
                && (!parameters.hasNonNull("availability")
                        || (technology.isEnergyLimited() && !parameters.hasNonNull("efficiency")));
    }

    private ObjectNode withFigures(ObjectNode values) {
        ObjectNode maxPrice = values.putObject("maxPrice");
        terms.stream()
                .filter(years -> values.has("max" + years))
                .forEach(years -> maxPrice.set(years, values.remove("max" + years)));
        List<TypedLine> lines = TypedLine.take(values, ENTRY_CAPACITY, 2, 2, formats);
        ObjectNode countries = values.putObject(ENTRY_CAPACITY);
        lines.forEach(line -> line.enter(countries, line.cells().get(0).toUpperCase(Locale.ROOT)));
        return values.setAll(round.draft().retain("kind", "classes"));
    }

    private ObjectNode withClass(ObjectNode values) {
        List<TypedLine> lines = TypedLine.take(values, BY_HOURS, 2, 2, formats);
        ObjectNode byHours = values.putObject(BY_HOURS);
        lines.forEach(line -> line.enter(byHours, String.valueOf(line.whole(0))));
        ObjectNode draft = round.draft();
        draft.withObjectProperty("classes").set(values.remove("technology").asString(), values);
        return draft;
    }

    private ObjectNode withoutClass(ObjectNode values) {
        ObjectNode draft = round.draft();
        draft.withObjectProperty("classes").remove(values.required("technology").asString());
        return draft;
    }

    /** The modelled classes get their factors anew, and keep their δ and η. */
    private Reply takeFactors(ObjectNode values, ApiClient api) {
        ObjectNode draft = round.draft();
        JsonNode factors = CalculatorPages.factors(visit, values.set("kind", draft.required("kind")), api);
        ObjectNode classes = draft.withObjectProperty("classes");
        factors.forEach(
                row -> classes.withObjectProperty(row.required("technology").asString())
                        .remove(List.of("factor", BY_HOURS)));
        for (JsonNode row : factors) {
            ObjectNode parameters =
                    classes.withObjectProperty(row.required("technology").asString());
            if (row.hasNonNull("maxHours")) {
                parameters.withObjectProperty(BY_HOURS).set(row.get("maxHours").asString(), row.required("factor"));
            } else {
                parameters.set("factor", row.required("factor"));
            }
        }
        return api.put(round.route(""), draft);
    }

    private String lines(Stream<Map.Entry<String, JsonNode>> entries) {
        return entries.map(entry -> TypedLine.write(
                        List.of(entry.getKey(), formats.typed(entry.getValue().asDecimal()))))
                .collect(Collectors.joining("\n"));
    }
}
