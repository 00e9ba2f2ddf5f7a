package stromvkg.formats.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.Evidence.Claim;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Settles the direction of a table's tracks, makes feed-in positive, and fills the direction that a row leaves idle. */
final class Signs {
    private static final String NAME_IT =
            "Call the column Einspeisung or Bezug, or write \"positive = feed-in\" or \"positive = consumption\" above the table.";

    private final Layout layout;
    private final List<Track> tracks;
    private final Evidence common;
    private final boolean option;
    private final Notes notes;
    private final Map<Track, List<Claim<Direction>>> said = new HashMap<>();

    /** Settles the directions, for which no values are needed. */
    Signs(Layout layout, List<Track> tracks, Evidence common, SeriesOptions options, Notes notes) {
        this.layout = layout;
        this.tracks = tracks;
        this.common = common;
        this.option = options.consumptionPositive();
        this.notes = notes;
        tracks.forEach(this::direct);
        for (List<Track> plant : byPlant()) {
            List<Track> in = having(plant, Direction.CONSUMPTION);
            List<Track> out = having(plant, Direction.FEED_IN);
            // Meters and grid operators use "Lieferung" in opposite senses, but beside "Bezug" it is feed-in.
            if (plant.size() == 2 && in.size() == 1 && out.isEmpty()) {
                out = plant.stream()
                        .filter(track -> claims(track).stream()
                                .anyMatch(claim -> claim.value() == Direction.UNNAMED
                                        && claim.source().text().matches("(?i).*(lieferung|abgabe).*")))
                        .toList();
                out.forEach(track -> track.direction = Direction.FEED_IN);
            }
            if (in.size() == 1 && out.size() == 1) {
                in.get(0).opposite = out.get(0);
                out.get(0).opposite = in.get(0);
            }
        }
    }

    /** For tracks whose values have been read. */
    void apply() {
        if (option && tracks.stream().allMatch(track -> track.direction == Direction.FEED_IN && track.has(1))) {
            throw Evidence.againstOption(claims(tracks.get(0)).get(0), "consumption-positive", place(tracks.get(0)));
        }
        Set<Track> turned = tracks.stream().filter(this::isToBeTurned).collect(Collectors.toSet());
        turned.forEach(Track::negate);
        for (Track track : tracks) {
            // Only a balance has both signs, and a merge must not take it for one direction.
            if (track.opposite == null && track.has(1) && track.has(-1)) {
                track.direction = Direction.UNNAMED;
            }
            if (track.opposite != null && track.direction == Direction.FEED_IN) {
                fillIdle(track, track.opposite);
            }
        }
    }

    private void direct(Track track) {
        List<Claim<Direction>> own = track.evidence.about(Evidence.DIRECTION);
        List<Claim<Direction>> around = common.about(Evidence.DIRECTION);
        boolean ownCounts =
                own.stream().anyMatch(Claim::firm) || around.stream().noneMatch(Claim::firm);
        boolean balance = !track.evidence.about(Evidence.POSITIVE).isEmpty();
        List<Claim<Direction>> claims = balance ? List.of() : ownCounts && !own.isEmpty() ? own : around;
        List<Claim<Direction>> clear = claims.stream()
                .filter(claim -> claim.value() != Direction.UNNAMED)
                .toList();
        said.put(track, clear.isEmpty() ? claims : clear);
        if (clear.stream().map(Claim::value).distinct().count() == 1) {
            track.direction = clear.get(0).value();
            clear.forEach(notes::took);
        } else if (claims.equals(own) && !clear.isEmpty() && clear.get(0).firm() && !namesBoth(clear)) {
            track.evidence.sole(Evidence.DIRECTION, place(track));
        }
    }

    /** "Bezug/Einspeisung" leaves the sign open; "Einspeisung 1.29.0" is a contradiction. */
    private static boolean namesBoth(List<Claim<Direction>> claims) {
        return claims.stream().map(Claim::source).distinct().count() == 1
                && Direction.wordsIn(claims.get(0).source().text()).size() == 2;
    }

    private boolean isToBeTurned(Track track) {
        Optional<Claim<Direction>> legend = track.evidence
                .sole(Evidence.POSITIVE, place(track))
                .or(() -> common.sole(Evidence.POSITIVE, place(track)));
        if (track.direction == Direction.UNNAMED || (legend.isPresent() && track.has(1) && track.has(-1))) {
            return legend.map(claim -> byLegend(track, claim)).orElseGet(() -> byOption(track));
        }
        Claim<Direction> claim = claims(track).get(0);
        if (track.direction == Direction.FEED_IN) {
            return track.has(-1) && !track.has(1) && isNegativeFeedIn(track, claim, legend);
        } else if (!track.has(1)) {
            return false;
        } else if (track.has(-1) && !option && !isMostlyPositive(track.series)) {
            throw unclear(track, claim.source() + " says consumption, but the values have both signs");
        }
        if (!option && track.opposite == null) {
            notes.warn(
                    "read-as-consumption",
                    notes.file(),
                    "The " + track.label() + " is consumption, as "
                            + claim.source().inShort() + " says, and so is read as negative.",
                    null);
        } else {
            notes.assume("The " + track.heading.label() + " holds consumption, which is read as negative.");
        }
        return true;
    }

    private boolean byLegend(Track track, Claim<Direction> legend) {
        if (option && legend.value() == Direction.FEED_IN) {
            throw Evidence.againstOption(legend, "consumption-positive", place(track));
        }
        notes.took(legend);
        notes.assume("Positive values are " + (legend.value() == Direction.FEED_IN ? "feed-in" : "consumption")
                + ", as " + legend.source().inShort() + " says.");
        return legend.value() == Direction.CONSUMPTION;
    }

    private boolean byOption(Track track) {
        if (option) {
            return true;
        }
        List<Claim<Direction>> claims = claims(track);
        if (!claims.isEmpty()) {
            Claim<Direction> claim = claims.get(0);
            String doubt = claim.source() + " does not tell whether positive values are feed-in or consumption";
            if (claim.firm() && (tracks.size() == 1 || claim.value() == Direction.UNNAMED)) {
                throw unclear(track, doubt);
            }
            notes.warn(
                    "unclear-direction",
                    notes.file(),
                    "Positive values are read as feed-in, but " + doubt + ".",
                    NAME_IT);
        }
        if (claims.isEmpty() && tracks.size() == 1 && isNamedConsumption(notes.file()) && !track.has(-1)) {
            notes.warn(
                    "unclear-direction",
                    notes.file(),
                    "The values are read as feed-in, but the file's name speaks of consumption.",
                    NAME_IT);
        }
        notes.assume(ColumnTables.POSITIVE_IS_FEED_IN);
        return false;
    }

    /** A plant that stands still may have a negative generation, but feed-in is negative only by a consumer's convention. */
    private boolean isNegativeFeedIn(Track track, Claim<Direction> claim, Optional<Claim<Direction>> legend) {
        if (legend.isPresent()) {
            return byLegend(track, legend.get());
        } else if (claim.source().text().matches("(?iu).*(generation|erzeugung|produ[ck]tion).*") && !option) {
            return false;
        } else if (option || (track.opposite != null && !track.opposite.has(-1))) {
            notes.assume("The " + track.heading.label() + " writes feed-in with a minus sign.");
            return true;
        } else if (tracks.stream().anyMatch(other -> other.direction == Direction.FEED_IN && other.has(1))) {
            return false;
        }
        throw unclear(track, claim.source() + " says feed-in, but no value is positive");
    }

    private Refusal unclear(Track track, String cause) {
        return Faults.refusal(
                "unclear-direction",
                place(track),
                "The direction, and so the sign, of the " + track.label() + " is unclear: " + cause + ".",
                NAME_IT + " If consumption is positive, you can also give the option --consumption-positive.");
    }

    /**
     * An empty cell is 0 where the other direction has a value; so is a lacking row, where the two never have one at the
     * same time. A cell that calls its value missing leaves the balance without one.
     */
    private void fillIdle(Track one, Track other) {
        Span span = Values.covering(Stream.of(one.span, other.span));
        boolean alternate = span.stream().noneMatch(start -> one.series.has(start) && other.series.has(start));
        Series first = one.series;
        Series second = other.series;
        fill(one, second, span, alternate);
        fill(other, first, span, alternate);
    }

    private void fill(Track track, Series opposite, Span span, boolean alternate) {
        if (track.series.isEmpty() && track.statuses.isEmpty() && track.blank.isEmpty()) {
            return;
        }
        Series.Builder filled = Series.builder().putAll(track.series);
        Series.Builder marked = Series.builder();
        track.statuses.getOrDefault(Status.UNUSABLE, List.of()).forEach(part -> marked.put(part, BigDecimal.ZERO));
        StatusRuns lacking = new StatusRuns();
        int zeros = 0;
        for (int index = span.start().index(); index < span.end().index(); index++) {
            if (filled.billionths(index) != Series.MISSING
                    || opposite.billionths(index) == Series.MISSING
                    || marked.billionths(index) != Series.MISSING) {
                continue;
            }
            int at = index - track.span.start().index();
            boolean missing = at >= 0 && track.missing.get(at);
            if (!missing && track.measure == Measure.PROFILE && (alternate || (at >= 0 && track.blank.get(at)))) {
                filled.putBillionths(index, 0);
                zeros++;
            } else {
                lacking.add(
                        Status.UNUSABLE,
                        Span.of(span.start().plus(index - span.start().index()), 1));
            }
        }
        track.series = filled.build();
        Map<Status, List<Span>> statuses = new EnumMap<>(Status.class);
        statuses.putAll(track.statuses);
        lacking.byStatus()
                .forEach((status, spans) -> statuses.merge(
                        status,
                        spans,
                        (earlier, more) -> Stream.concat(earlier.stream(), more.stream())
                                .sorted(Comparator.comparing(Span::start))
                                .toList()));
        track.statuses = statuses;
        if (zeros > 0) {
            notes.assume(
                    "Where one direction is left blank and the other has a value, the blank one is idle and counts as 0.");
        }
    }

    /** Two tracks are one plant's whatever their names, as {@link SeriesFile#single} has it. */
    private Collection<List<Track>> byPlant() {
        if (tracks.size() == 2) {
            return List.of(tracks);
        }
        Map<String, List<Track>> plants = new LinkedHashMap<>();
        tracks.forEach(track -> plants.computeIfAbsent(track.owner(), ignored -> new ArrayList<>())
                .add(track));
        return plants.values();
    }

    private List<Claim<Direction>> claims(Track track) {
        return said.getOrDefault(track, List.of());
    }

    private String place(Track track) {
        return layout.place(track.heading);
    }

    /** A name is too easily changed to settle the sign, and "import" in it is mostly what the file is for. */
    static boolean isNamedConsumption(String file) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return Direction.namedBy(name.replaceAll("(?i)import|export", " ")) == Direction.CONSUMPTION;
    }

    private static List<Track> having(List<Track> tracks, Direction direction) {
        return tracks.stream().filter(track -> track.direction == direction).toList();
    }

    private static boolean isMostlyPositive(Series series) {
        return series.span().stream()
                        .mapToLong(start -> series.billionths(start.index()))
                        .filter(value -> value != Series.MISSING)
                        .map(Long::signum)
                        .sum()
                > 0;
    }
}
