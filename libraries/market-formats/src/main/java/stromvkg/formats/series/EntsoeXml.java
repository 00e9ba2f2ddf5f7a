package stromvkg.formats.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamps;
import stromvkg.formats.xml.XmlElement;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * ENTSO-E's price document A44. DE-LU has two auctions: sequence 1 is the coupled one and sequence 2 is EXAA's. Under curve
 * type A03 a price holds until the next point, or the period's end.
 */
final class EntsoeXml {
    private static final String SEQUENCE = "classificationSequence_AttributeInstanceComponent.position";
    private static final String ACKNOWLEDGEMENT = "Acknowledgement_MarketDocument";
    private static final String AGAIN = "Download the document again.";
    private static final Map<String, Integer> RESOLUTIONS = Map.of("PT15M", 1, "PT30M", 2, "PT60M", 4, "PT1H", 4);
    private static final int MAX_QUARTER_HOURS = 2_000_000;

    private final Notes notes;
    private final DayAheadPrices prices;
    private final Values unnumberedQuarters = new Values();
    private int quarterHoursLeft = MAX_QUARTER_HOURS;

    private EntsoeXml(Notes notes) {
        this.notes = notes;
        this.prices = new DayAheadPrices(notes);
    }

    /** Every acknowledgement has the reason code 999, so only its text tells this one from an error. */
    static boolean saysNoData(XmlElement root) {
        return root.name().equals(ACKNOWLEDGEMENT)
                && root.textAt("Reason", "text").orElse("").matches("(?is).*no matching data.*");
    }

    static DayAheadPrices read(XmlElement root, Notes notes) {
        notes.format("ENTSO-E A44 (XML)");
        if (root.name().equals(ACKNOWLEDGEMENT)) {
            throw ErrorReplies.reply(
                    notes.file(),
                    "Acknowledgement: " + root.textAt("Reason", "text").orElse("no reason given"));
        }
        if (!root.name().equals("Publication_MarketDocument")
                || !root.textAt("type").orElse("A44").equals("A44")) {
            throw notes.refusal(
                    "unknown-format",
                    "The XML is a "
                            + Faults.quote(
                                    root.name() + " " + root.textAt("type").orElse(""))
                            + ", not a price document (A44).",
                    "Download the day-ahead prices of DE-LU.");
        }
        return new EntsoeXml(notes).read(root.all("TimeSeries"));
    }

    private DayAheadPrices read(List<XmlElement> all) {
        List<Finding> objections = new ArrayList<>();
        for (XmlElement series : all) {
            Optional<Finding> objection = objection(series);
            if (objection.isPresent()) {
                objections.add(objection.get().at(place(series)));
                notes.skip(
                        "the series at line " + series.line(), objection.get().message());
            } else {
                series.all("Period").forEach(period -> readPeriod(series, period));
            }
        }
        if (!all.isEmpty() && objections.size() == all.size()) {
            throw Refusal.invalid(objections.get(0));
        }
        addUnnumberedQuarters();
        return prices;
    }

    private static Optional<Finding> objection(XmlElement series) {
        String zone = series.textAt("in_Domain.mRID")
                .or(() -> series.textAt("out_Domain.mRID"))
                .orElse("none");
        String unit = series.textAt("currency_Unit.name").orElse("EUR") + "/"
                + series.textAt("price_Measure_Unit.name").orElse("MWH");
        if (!zone.equals(BiddingZones.DE_LU_EIC)) {
            return Optional.of(BiddingZones.otherZone(zone));
        } else if (!series.textAt("contract_MarketAgreement.type").orElse("A01").equals("A01")) {
            return Optional.of(Finding.of("not-day-ahead", "These are intraday prices.")
                    .withRemedy("Download the day-ahead prices (contract type A01)."));
        } else if (!series.textAt(SEQUENCE).orElse("1").equals("1")) {
            return Optional.of(BiddingZones.exaa());
        } else if (!unit.equalsIgnoreCase("EUR/MWH")) {
            return Optional.of(BiddingZones.wrongUnit(unit));
        }
        return Optional.empty();
    }

    private void readPeriod(XmlElement series, XmlElement period) {
        XmlElement at = period;
        try {
            Span span = new Span(time(period, "start"), time(period, "end"));
            Integer step = RESOLUTIONS.get(required(period, "resolution"));
            if (step == null || span.size() % step != 0) {
                throw new BadValue("bad-period", "The period is not made of whole quarter-hours or hours.", AGAIN);
            }
            quarterHoursLeft -= span.size();
            if (quarterHoursLeft < 0) {
                throw Faults.tooLarge(
                        notes.file(), "The periods last more than " + MAX_QUARTER_HOURS + " quarter-hours in all.");
            }
            NavigableMap<Integer, BigDecimal> points = new TreeMap<>();
            for (XmlElement point : period.all("Point")) {
                at = point;
                addPoint(point, points, span.size() / step);
            }
            at = period;
            prices.covers(span);
            boolean holds = series.textAt("curveType").orElse("A01").equals("A03");
            if (holds && points.size() < span.size() / step) {
                notes.assume("A point that is left out repeats the price before it (curve type A03).");
            }
            boolean doubtful =
                    step == 1 && series.textAt(SEQUENCE).isEmpty() && DayAheadPrices.isHourlyEra(span.start());
            for (int position = 1; position <= span.size() / step; position++) {
                Map.Entry<Integer, BigDecimal> point = points.floorEntry(position);
                if (point != null && (holds || point.getKey() == position)) {
                    Span slot = Span.of(span.start().plus((position - 1) * step), step);
                    (doubtful ? unnumberedQuarters : prices.target(slot)).put(slot, point.getValue());
                }
            }
        } catch (IllegalArgumentException e) {
            notes.faults.add(BadValue.finding(e, place(at)));
        }
    }

    private static void addPoint(XmlElement point, Map<Integer, BigDecimal> points, int positions) {
        String text = required(point, "position");
        int position = text.matches("\\d{1,7}") ? Integer.parseInt(text) : 0;
        if (position < 1 || position > positions) {
            throw new BadValue(
                    "bad-position",
                    "Position " + Faults.quote(text) + " is outside its period of " + positions + ".",
                    AGAIN);
        }
        BigDecimal price = DayAheadPrices.toCents(Numbers.parse(required(point, "price.amount"), DecimalMark.POINT));
        BigDecimal earlier = points.put(position, price);
        if (earlier != null && earlier.compareTo(price) != 0) {
            throw new BadValue("two-values", "There are two prices for position " + position + ".", AGAIN);
        }
    }

    /** Older documents have no sequence. In them, the hourly series is the coupled auction's and the other is EXAA's. */
    private void addUnnumberedQuarters() {
        Series quarters = unnumberedQuarters.series();
        if (quarters.isEmpty()) {
            return;
        }
        if (prices.own().span().intersection(quarters.span()).size() > 0) {
            notes.skip("the quarter-hourly series before October 2025", "EXAA's auction");
            return;
        }
        prices.mayBeExaa();
        try {
            prices.target(Span.of(quarters.span().start(), 1)).putAll(quarters);
        } catch (IllegalArgumentException e) {
            notes.faults.add(BadValue.finding(e, notes.file()));
        }
    }

    private static QuarterHour time(XmlElement period, String end) {
        return QuarterHour.startingAt(Stamps.parse(required(period, "timeInterval", end), Optional::empty)
                .instant());
    }

    private static String required(XmlElement element, String... path) {
        return element.textAt(path)
                .orElseThrow(() -> new BadValue(
                        "missing-value", element.name() + " lacks " + String.join("/", path) + ".", AGAIN));
    }

    private String place(XmlElement element) {
        return notes.file() + ", line " + element.line();
    }
}
