package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.Edifact.Segment;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamps;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.MarketTime;

/**
 * EDIFACT MSCONS 2.2 to 2.5, the load profiles of German market communication. Each message gives a reading for each
 * location and direction, and a location's series is their {@link Merge}.
 */
final class Mscons {
    /** The code of a refusal for a file that holds something else than meter readings. */
    static final String NOT_METERED = "not-meter-data";

    private static final int TEST_INDICATOR = 11;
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
    private final Map<String, MsconsLocation> curtailed = new LinkedHashMap<>();
    private final Map<String, Set<String>> notMetered = new LinkedHashMap<>();
    private final List<Segment> item = new ArrayList<>();
    private String location = "";
    private String product = "";
    private String checkIdentifier = "";
    private String document = "";
    private @Nullable Instant interchangeSent;
    private @Nullable Instant sent;
    private int messageStart;
    private boolean interchangeOpen;

    private Mscons(Text text, Notes notes) {
        this.edifact = new Edifact(notes.file(), text);
        this.notes = notes;
    }

    /** @param showCurtailed whether curtailed energy is read if the file has nothing else and a location is chosen */
    static SeriesFile read(Text text, SeriesOptions options, boolean showCurtailed, Notes notes) {
        Mscons message = new Mscons(text, notes);
        for (Segment segment = message.edifact.next(); segment != null; segment = message.edifact.next()) {
            message.take(segment);
        }
        if (message.messageStart > 0 || message.interchangeOpen) {
            throw notes.refusal("cut-off", "The message is cut off: its closing UNT or UNZ segment is missing.", ASK);
        }
        message.closeItem();
        notes.faults.refuseIfAny();
        List<MsconsLocation> found = message.usable(showCurtailed && options.column() != null);
        if (options.consumptionPositive() || options.unit() != null || options.stamp() != null) {
            notes.warn(
                    "option-overruled",
                    notes.file(),
                    "MSCONS states its unit, periods and direction, so those options are not used.",
                    null);
        }
        List<Channel> channels = choose(found, options, notes).stream()
                .map(group -> channel(group, notes))
                .toList();
        return new SeriesFile(channels, List.of(), notes.report());
    }

    /** Each group becomes one series. The option may list the locations of one plant, with plus signs between them. */
    private static List<List<MsconsLocation>> choose(List<MsconsLocation> found, SeriesOptions options, Notes notes) {
        List<String> listed = Reading.listed(Objects.requireNonNullElse(options.column(), ""));
        List<MsconsLocation> together =
                found.stream().filter(each -> listed.contains(each.name())).toList();
        return listed.size() > 1 && !together.isEmpty()
                ? List.of(together)
                : options.choose(found, MsconsLocation::name, notes).stream()
                        .map(List::of)
                        .toList();
    }

    private static Channel channel(List<MsconsLocation> group, Notes notes) {
        String name = group.stream().map(MsconsLocation::name).collect(Collectors.joining(" + "));
        List<Reading> readings =
                group.stream().flatMap(each -> each.readings().stream()).toList();
        Merge merge = Merge.agreed(readings, notes.file());
        notes.read(name, merge.series(), Values.covering(readings.stream().map(Reading::span)));
        merge.warnings(name, notes.file())
                .forEach(warning -> notes.warn(warning.code(), notes.file(), warning.message(), warning.remedy()));
        return new Channel(name, merge.series(), merge.statuses(), readings);
    }

    private List<MsconsLocation> usable(boolean showCurtailed) {
        if (locations.isEmpty() && showCurtailed && !curtailed.isEmpty()) {
            notes.warn(
                    "curtailed-energy",
                    notes.file(),
                    "The values are " + MsconsHeader.CURTAILED + ", not metered feed-in.",
                    null);
            return List.copyOf(curtailed.values());
        }
        String others = notMetered.entrySet().stream()
                .limit(3)
                .map(each -> Notes.some(each.getValue()) + ": " + each.getKey())
                .collect(Collectors.joining("; "));
        if (!locations.isEmpty()) {
            if (!others.isEmpty()) {
                notes.warn(NOT_METERED, notes.file(), "Left out, as no meter reading: " + others + ".", null);
            }
            return List.copyOf(locations.values());
        }
        throw others.isEmpty()
                ? notes.refusal(
                        ErrorReplies.NO_DATA,
                        "The message holds no load profile of active power.",
                        "Ask for the OBIS codes 1-1:1.29.0 and 1-1:2.29.0.")
                : notes.refusal(
                        NOT_METERED,
                        "The file holds no meter reading. It has " + others + ".",
                        "Ask for the load profile, with the check identifier 13025 or 13018."
                                + (curtailed.isEmpty()
                                        ? ""
                                        : " To look at curtailed energy, run read meter and name its location with --column."));
    }

    private void take(Segment segment) {
        if (Set.of("UNH", "UNT", "LOC", "LIN", "PIA").contains(segment.tag())) {
            closeItem();
        }
        switch (segment.tag()) {
            case "UNB" -> openInterchange(segment);
            case "UNZ" -> interchangeOpen = false;
            case "UNH" -> open(segment);
            case "UNT" -> close(segment);
            case "BGM" -> {
                document = segment.at(1, 0);
                refuseCancellation(segment.at(3, 0).equals("1"), segment);
            }
            case "RFF" -> {
                checkIdentifier = segment.at(1, 0).equals("Z13") ? segment.at(1, 1) : checkIdentifier;
                refuseCancellation(checkIdentifier.equals("13006"), segment);
            }
            case "LOC" -> location = segment.at(1, 0).equals("172") || location.isEmpty() ? segment.at(2, 0) : location;
            case "LIN" -> product = "";
            case "PIA" -> product = product(segment);
            case "QTY" -> item.add(segment);
            case "DTM" -> {
                if (!item.isEmpty()) {
                    item.add(segment);
                } else if (segment.at(1, 0).equals("137")) {
                    sent = date(segment.at(1, 1))
                            .orElseThrow(() -> Faults.refusal(
                                    "not-a-date",
                                    place(segment),
                                    "The message's date " + Faults.quote(segment.at(1, 1)) + " is not a time.",
                                    ASK));
                }
            }
            default -> {
                // Parties and the reasons for a status do not change a value.
            }
        }
    }

    /** The colon of an OBIS code should be released, and is put back where the sender forgot that. */
    private static String product(Segment segment) {
        return segment.at(2, 0).matches("\\d-\\d+") ? segment.at(2, 0) + ":" + segment.at(2, 1) : segment.at(2, 0);
    }

    private void refuseCancellation(boolean cancels, Segment segment) {
        if (cancels) {
            throw Faults.refusal(
                    "cancellation",
                    place(segment),
                    "The message cancels an earlier one.",
                    "Give the message with the corrected values, or take the earlier one back.");
        }
    }

    private void openInterchange(Segment header) {
        if (!Set.of("", "0").contains(header.at(TEST_INDICATOR, 0))) {
            throw Faults.refusal(
                    "test-interchange",
                    place(header),
                    "The interchange is marked as a test, so its values are no meter readings.",
                    "Ask the sender for the real message.");
        }
        String day = header.at(4, 0);
        interchangeSent =
                date((day.length() == 6 ? "20" : "") + day + header.at(4, 1)).orElse(null);
        interchangeOpen = true;
    }

    /** A message's date. Without an offset it is German time, and the earlier of October's two. */
    private static Optional<Instant> date(String text) {
        Matcher time = TIME.matcher(text.length() == 8 ? text + "0000" : text);
        try {
            return time.matches()
                    ? Optional.of(LocalDateTime.parse(local(time))
                            .atZone(time.group(7) == null ? MarketTime.ZONE : ZoneOffset.of(time.group(7)))
                            .toInstant())
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static String local(Matcher time) {
        return time.group(1) + "-" + time.group(2) + "-" + time.group(3) + "T" + time.group(4) + ":" + time.group(5)
                + (time.group(6) == null ? "" : ":" + time.group(6));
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
        if (!version.matches("2\\.[2-5].?")) {
            notes.warn(
                    "unknown-version",
                    place(header),
                    "Version " + Faults.quote(version) + " is read as if it were one of 2.2 to 2.5.",
                    null);
        }
        messageStart = header.number();
        location = "";
        product = "";
        checkIdentifier = "";
        document = "";
        sent = interchangeSent;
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
        boolean isCurtailed = product.equals(MsconsRegister.CURTAILED);
        Optional<String> other = MsconsHeader.otherContent(checkIdentifier, document)
                .or(() -> Optional.of(MsconsHeader.CURTAILED).filter(ignored -> isCurtailed));
        other.ifPresent(content -> notMetered
                .computeIfAbsent(content, ignored -> new LinkedHashSet<>())
                .add(Faults.quote(location)));
        if (other.isPresent() && !isCurtailed) {
            notes.skip(Faults.quote(product) + " of " + Faults.quote(location), other.get());
        } else if (location.isEmpty() || product.isEmpty()) {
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
                (isCurtailed ? curtailed : locations)
                        .computeIfAbsent(location, MsconsLocation::new)
                        .add(messageStart, sent, register.get(), quantities, notes);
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
        return Stamps.parse(local(time) + Objects.requireNonNullElse(time.group(7), ""), Optional::empty)
                .instant();
    }

    private String place(Segment segment) {
        return edifact.place(segment.number());
    }
}
