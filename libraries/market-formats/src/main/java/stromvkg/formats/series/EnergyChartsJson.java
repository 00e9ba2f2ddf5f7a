package stromvkg.formats.series;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import stromvkg.formats.json.Json;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The reply of energy-charts' price service: a list of starts and a list of prices, where {@code null} is missing. */
final class EnergyChartsJson {
    private static final String AGAIN = "Download it again.";

    private EnergyChartsJson() {}

    static DayAheadPrices read(Text text, Notes notes) {
        notes.format("energy-charts (JSON)");
        JsonNode root = parse(text, notes);
        JsonNode starts = root.path("unix_seconds");
        JsonNode values = root.path("price");
        if (!starts.isArray() || !values.isArray()) {
            for (String field : List.of("detail", "error", "message")) {
                if (root.has(field)) {
                    throw ErrorReplies.reply(notes.file(), root.path(field).toString());
                }
            }
            throw notes.refusal(
                    "unknown-format",
                    "The JSON lacks the lists unix_seconds and price.",
                    "Give the reply of energy-charts' price service.");
        }
        if (starts.size() != values.size()) {
            throw notes.refusal(
                    "malformed-json", "There are " + starts.size() + " times but " + values.size() + " prices.", AGAIN);
        }
        Unit unit = checkedUnit(root, notes);
        int[] marks = new int[starts.size()];
        Arrays.setAll(marks, i -> start(starts.get(i), notes.file() + ", unix_seconds[" + i + "]", notes));
        notes.faults.refuseIfAny();
        int[] lengths = Steps.orRefuse(marks, false, notes);
        DayAheadPrices prices = new DayAheadPrices(notes);
        for (int i = 0; i < marks.length; i++) {
            Span span = Span.of(new QuarterHour(marks[i]), lengths[i]);
            JsonNode value = values.get(i);
            prices.covers(span);
            try {
                if (!value.isNull()) {
                    prices.target(span).put(span, DayAheadPrices.toCents(unit.convert(number(value), 1)));
                }
            } catch (IllegalArgumentException e) {
                notes.faults.add(BadValue.finding(e, notes.file() + ", price[" + i + "]"));
            }
        }
        return prices;
    }

    private static JsonNode parse(Text text, Notes notes) {
        try {
            return Json.tree(text.content());
        } catch (JacksonException | NumberFormatException e) {
            String place = e instanceof JacksonException json && json.getLocation() != null
                    ? ", line " + json.getLocation().getLineNr() + ", column "
                            + json.getLocation().getColumnNr()
                    : "";
            throw Faults.refusal(
                    "malformed-json",
                    notes.file() + place,
                    "The JSON is broken, cut off or nested more than " + Json.MAX_NESTING + " deep: "
                            + Faults.quote(String.valueOf(e.getMessage())) + ".",
                    AGAIN);
        }
    }

    private static Unit checkedUnit(JsonNode root, Notes notes) {
        List<String> zones = Stream.of("bzn", "zone", "bidding_zone", "area", "country")
                .map(root::path)
                .filter(JsonNode::isString)
                .map(JsonNode::stringValue)
                .filter(zone -> !zone.isEmpty())
                .toList();
        zones.stream()
                .flatMap(zone -> BiddingZones.unlessGerman(zone).stream())
                .findFirst()
                .ifPresent(objection -> {
                    throw Refusal.invalid(objection.at(notes.file()));
                });
        if (zones.isEmpty()) {
            BiddingZones.assumeGermany(notes);
        }
        if (!root.path("unit").isString()) {
            notes.assume("Prices are in EUR/MWh, as in every reply of energy-charts.");
            return Unit.EUR_PER_MWH;
        }
        String unit = root.path("unit").stringValue();
        return Unit.find(unit)
                .filter(Unit::isPrice)
                .orElseThrow(() -> Refusal.invalid(BiddingZones.wrongUnit(unit).at(notes.file())));
    }

    private static int start(JsonNode node, String place, Notes notes) {
        try {
            String text = node.isString() ? node.stringValue() : node.toString();
            Stamp stamp = Stamps.counted(text)
                    .filter(counted -> counted.offset() != null)
                    .orElseThrow(() ->
                            new BadValue("not-a-date", Faults.quote(text) + " is not a time in Unix seconds.", AGAIN));
            return QuarterHour.startingAt(stamp.instant()).index();
        } catch (IllegalArgumentException e) {
            notes.faults.add(BadValue.finding(e, place));
            return 0;
        }
    }

    private static BigDecimal number(JsonNode value) {
        return Numbers.parse(value.isString() ? value.stringValue() : value.toString(), DecimalMark.POINT);
    }
}
