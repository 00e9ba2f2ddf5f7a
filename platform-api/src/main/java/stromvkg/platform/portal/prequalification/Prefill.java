package stromvkg.platform.portal.prequalification;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.DetailsForm;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.RegisterComparison;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Fills a plant's details from the imported register, by the address's parameter {@code mastr}. */
final class Prefill {
    private static final String PARAMETER = "mastr";
    private static final int HITS = 10;
    private static final List<String> SAME_NAME = List.of(
            "mastrNumber",
            "name",
            "street",
            "postcode",
            "city",
            "state",
            "country",
            "gaseousFuel",
            "gridOperator",
            "voltage",
            "commissionedOn");

    private final Visit visit;
    private final String wanted;
    private final @Nullable JsonNode entry;

    Prefill(Visit visit) {
        this.visit = visit;
        wanted = visit.parameter(PARAMETER).orElse("");
        String number = Identifier.compact(wanted);
        entry = Identifier.MASTR_UNIT.accepts(number)
                ? visit.find("/api/v1/register-entries/{}", number).orElse(null)
                : null;
    }

    /** The search, and what it has found. */
    Section search() {
        return Section.of("prefill", Form.query("prefill.search").text(PARAMETER), outcome());
    }

    boolean wasAskedFor() {
        return !wanted.isEmpty();
    }

    /** The details, with all that the register knows in place of their own. */
    ObjectNode over(ObjectNode details) {
        ObjectNode filled = details.deepCopy();
        if (entry == null) {
            return Identifier.MASTR_UNIT.accepts(Identifier.compact(wanted))
                    ? filled.put("mastrNumber", wanted)
                    : filled;
        }
        SAME_NAME.stream().filter(entry::hasNonNull).forEach(field -> filled.set(field, entry.get(field)));
        if (entry.hasNonNull("netMw")) {
            filled.put("installedMw", entry.get("netMw").asDecimal().stripTrailingZeros());
        }
        if (entry.hasNonNull("storageMwh")) {
            filled.put(
                    "storageMwh",
                    entry.get("storageMwh").asDecimal().setScale(DetailsForm.STORAGE_PLACES, RoundingMode.HALF_UP));
        }
        if (entry.path("classes").size() == 1) {
            filled.set("technology", entry.get("classes").get(0));
        }
        String gridOperator =
                RegisterComparison.folded(entry.path("gridOperator").asString(""));
        Arrays.stream(ControlZone.values())
                .filter(zone -> gridOperator.contains(RegisterComparison.folded(zone.operator())))
                .findFirst()
                .ifPresent(zone -> filled.put("controlZone", zone.code()));
        return filled;
    }

    private Block outcome() {
        if (entry != null) {
            return Block.all(
                    Note.success("prefill.found", entry.get("mastrNumber")),
                    Note.warning("finding.closed-in-register")
                            .when(entry.path("closed").asBoolean()));
        }
        if (!wasAskedFor()) {
            return Block.NONE;
        }
        List<JsonNode> units = visit.get("/api/v1/register-entries?size={}&q={}", HITS, wanted)
                .get("items")
                .valueStream()
                .filter(hit ->
                        Identifier.MASTR_UNIT.accepts(hit.get("mastrNumber").asString()))
                .toList();
        return Table.of(units)
                .link("mastrNumber", visit.request().getRequestURI() + "?" + PARAMETER + "={mastrNumber}")
                .text("name", "operatorName", "city")
                .number("netMw", "MW")
                .empty("prefill.none");
    }
}
