package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.Edifact.Segment;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamps;
import stromvkg.formats.text.Text;

/**
 * EDIFACT MSCONS 2.2 to 2.4, the load profiles of German market communication. A location's series is its feed-in less its
 * consumption.
 */
final class Mscons {
    private static final String ASK = "Ask the sender for a complete, valid message.";
    private static final Pattern TIME =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)?([-+]\\d\\d)?");
    private static final Map<String, Status> STATUSES = Map.of(
            "67",
            Status.SUBSTITUTE,
            "201",
            Status.PROPOSED,
            "Z18",
            Status.PROVISIONAL,
            "187",
            Status.FORECAST,
            "20",
            Status.UNUSABLE);
    private static final Set<String> TRUE_VALUES = Set.of("220", "79");
    private static final Map<String, Unit> UNITS =
            Map.of("KWH", Unit.KWH, "KWT", Unit.KW, "MWH", Unit.MWH, "MAW", Unit.MW);

    private final Edifact edifact;
    private final Notes notes;
    private final Map<String, MsconsLocation> locations = new LinkedHashMap<>();
    private final List<Segment> item = new ArrayList<>();
    private String location = "";
    private String product = "";
    private int messageStart;
    private boolean interchangeOpen;

    private Mscons(Text text, Notes notes) {
        this.edifact = new Edifact(notes.file(), text);
        this.notes = notes;
    }

    static SeriesFile read(Text text, SeriesOptions options, Notes notes) {
        Mscons message = new Mscons(text, notes);
        for (Segment segment = message.edifact.next(); segment != null; segment = message.edifact.next()) {
            message.take(segment);
        }
        if (message.messageStart > 0 || message.interchangeOpen) {
            throw notes.refusal("cut-off", "The message is cut off: its closing UNT or UNZ segment is missing.", ASK);
        }
        notes.faults.refuseIfAny();
        if (message.locations.isEmpty()) {
            throw notes.refusal(
                    ErrorReplies.NO_DATA,
                    "The message holds no load profile of active power.",
                    "Ask for the OBIS codes 1-1:1.29.0 and 1-1:2.29.0.");
        }
        if (options.consumptionPositive() || options.unit() != null || options.stamp() != null) {
            notes.warn(
                    "option-overruled",
                    notes.file(),
                    "MSCONS states its unit, periods and direction, so those options are not used.",
                    null);
        }
        List<Channel> channels =
                options.choose(List.copyOf(message.locations.values()), MsconsLocation::name, notes).stream()
                        .map(each -> each.channel(notes))
                        .toList();
        return new SeriesFile(channels, List.of(), notes.report());
    }

    private void take(Segment segment) {
        if (Set.of("UNH", "UNT", "LOC", "LIN", "PIA").contains(segment.tag())) {
            closeItem();
        }
        switch (segment.tag()) {
            case "UNB" -> interchangeOpen = true;
            case "UNZ" -> interchangeOpen = false;
            case "UNH" -> open(segment);
            case "UNT" -> close(segment);
            case "BGM" -> {
                if (segment.at(3, 0).equals("1")) {
                    throw Faults.refusal(
                            "cancellation",
                            place(segment),
                            "The message cancels an earlier one.",
                            "Give the message with the corrected values.");
                }
            }
            case "LOC" -> location = segment.at(1, 0).equals("172") || location.isEmpty() ? segment.at(2, 0) : location;
            case "LIN" -> product = "";
            case "PIA" -> product = segment.at(2, 0);
            case "QTY" -> item.add(segment);
            case "DTM" -> {
                if (!item.isEmpty()) {
                    item.add(segment);
                }
            }
            default -> {
                // Parties, references and the reasons for a status do not change a value.
            }
        }
    }

    private void open(Segment header) {
        if (messageStart > 0) {
            throw Faults.refusal("cut-off", place(header), "The message before this one is cut off.", ASK);
        }
        if (!header.at(2, 0).equals("MSCONS")) {
            throw Faults.refusal(
                    "unknown-format",
                    place(header),
                    "The message is a " + Faults.quote(header.at(2, 0)) + ", not an MSCONS.",
                    "Give the meter data message.");
        }
        String version = header.at(2, 4);
        notes.format("EDIFACT MSCONS " + version);
        if (!version.matches("2\\.[2-4].?")) {
            notes.warn(
                    "unknown-version",
                    place(header),
                    "Version " + Faults.quote(version) + " is read as if it were one of 2.2 to 2.4.",
                    null);
        }
        messageStart = header.number();
        location = "";
        product = "";
    }

    private void close(Segment trailer) {
        int count = trailer.number() - messageStart + 1;
        if (!trailer.at(1, 0).equals(Integer.toString(count))) {
            notes.warn(
                    "segment-count",
                    place(trailer),
                    "The message has " + count + " segments, but says " + Faults.quote(trailer.at(1, 0)) + ".",
                    "Check that nothing was lost.");
        }
        messageStart = 0;
    }

    /** An item is the run of quantities of one register, each with its times. */
    private void closeItem() {
        if (item.isEmpty()) {
            return;
        }
        Optional<MsconsRegister> register = MsconsRegister.of(product);
        if (location.isEmpty() || product.isEmpty()) {
            notes.faults.add(
                    "malformed-edifact",
                    place(item.get(0)),
                    "The values have no location (LOC) or no OBIS code (PIA), so their direction is unknown.",
                    ASK);
        } else if (register.isEmpty()) {
            notes.skip(Faults.quote(product) + " of " + Faults.quote(location), "not a load profile of active power");
        } else {
            List<MsconsLocation.Quantity> quantities = quantities(register.get());
            if (quantities.size()
                    == item.stream()
                            .filter(segment -> segment.tag().equals("QTY"))
                            .count()) {
                locations.computeIfAbsent(location, MsconsLocation::new).add(register.get(), quantities, notes);
            }
        }
        item.clear();
    }

    private List<MsconsLocation.Quantity> quantities(MsconsRegister register) {
        List<MsconsLocation.Quantity> quantities = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= item.size(); to++) {
            if (to == item.size() || item.get(to).tag().equals("QTY")) {
                try {
                    quantities.add(quantity(item.get(from), item.subList(from + 1, to), register));
                } catch (IllegalArgumentException e) {
                    notes.faults.add(BadValue.finding(e, place(item.get(from))));
                }
                from = to;
            }
        }
        return quantities;
    }

    private MsconsLocation.Quantity quantity(Segment quantity, List<Segment> times, MsconsRegister register) {
        String qualifier = quantity.at(1, 0);
        if (!TRUE_VALUES.contains(qualifier) && !STATUSES.containsKey(qualifier)) {
            throw new BadValue("unknown-status", "The status " + Faults.quote(qualifier) + " is not known.", ASK);
        }
        Unit unit = quantity.at(1, 2).isEmpty() ? register.unit() : UNITS.get(quantity.at(1, 2));
        if (unit == null) {
            throw new BadValue(
                    "wrong-unit",
                    "The unit " + Faults.quote(quantity.at(1, 2)) + " is not one of active power or energy.",
                    ASK);
        }
        // EDIFACT never groups thousands, so any mark is the decimal one.
        BigDecimal value = Numbers.parse(quantity.at(1, 1), Optional::of);
        return new MsconsLocation.Quantity(
                place(quantity), time(times, "163"), time(times, "164"), value, unit, STATUSES.get(qualifier));
    }

    private Instant time(List<Segment> times, String qualifier) {
        String text = times.stream()
                .filter(time -> time.at(1, 0).equals(qualifier))
                .findFirst()
                .orElseThrow(() ->
                        new BadValue("missing-value", "The value lacks its start or end (DTM+" + qualifier + ").", ASK))
                .at(1, 1);
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new BadValue("not-a-date", Faults.quote(text) + " is not a time.", ASK);
        }
        if (time.group(7) == null) {
            notes.assume("Times without an offset are in German time.");
        }
        String iso = time.group(1) + "-" + time.group(2) + "-" + time.group(3) + "T" + time.group(4) + ":"
                + time.group(5) + (time.group(6) == null ? "" : ":" + time.group(6))
                + Objects.requireNonNullElse(time.group(7), "");
        return Stamps.parse(iso, Optional::empty).instant();
    }

    private String place(Segment segment) {
        return edifact.place(segment.number());
    }
}
