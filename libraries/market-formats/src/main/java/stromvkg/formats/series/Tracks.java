package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.formats.series.Evidence.Claim;
import stromvkg.formats.series.Evidence.Source;
import stromvkg.formats.series.Evidence.Topic;
import stromvkg.formats.series.RowGroups.Group;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Text;

/** Finds a table's tracks, and settles from the evidence which of them are read, and how. */
final class Tracks {
    private static final int MAX_TRACKS = 100_000;

    private final Layout layout;
    private final Columns columns;
    private final Evidence common;
    private final SeriesOptions options;
    private final Notes notes;
    private final List<Track> all = new ArrayList<>();
    private final List<String> withoutUnit = new ArrayList<>();

    /** {@code common} is what the file says of the whole table. */
    Tracks(Layout layout, Columns columns, List<Group> groups, Evidence common, SeriesOptions options, Notes notes) {
        this.layout = layout;
        this.columns = columns;
        this.common = common;
        this.options = options;
        this.notes = notes;
        if ((long) groups.size() * columns.values().size() > MAX_TRACKS) {
            throw Faults.tooLarge(notes.file(), "The table has more than " + MAX_TRACKS + " series.");
        }
        Map<Heading, Evidence> headers = new HashMap<>();
        columns.values().forEach(value -> headers.put(value, columns.evidence(value)));
        IdentityHashMap<Group, Map<Heading, Evidence>> cells = new IdentityHashMap<>();
        groups.forEach(group -> cells.put(group, evidenceOf(group)));
        // A portal's one column "Verbrauch" may hold rows of both directions.
        boolean rowsDirect = columns.values().size() == 1
                && cells.values().stream()
                                .flatMap(group -> group.values().stream())
                                .flatMap(evidence -> evidence.about(Evidence.DIRECTION).stream())
                                .filter(Claim::firm)
                                .map(Claim::value)
                                .distinct()
                                .count()
                        > 1;
        Set<Heading> varying = groups.get(0).cells().keySet().stream()
                .filter(key -> groups.stream()
                                .map(group -> group.cells().get(key))
                                .distinct()
                                .count()
                        > 1)
                .collect(Collectors.toSet());
        for (Group group : groups) {
            for (Heading value : columns.values()) {
                Evidence header = headers.getOrDefault(value, new Evidence());
                Evidence evidence = rowsDirect ? header.without(Evidence.DIRECTION) : header;
                for (Map.Entry<Heading, Evidence> cell :
                        cells.getOrDefault(group, Map.of()).entrySet()) {
                    if (columns.describes(cell.getKey(), value)) {
                        boolean ownUnit =
                                value.unit() != null && columns.values().size() > 1;
                        evidence = evidence.with(
                                ownUnit
                                        ? cell.getValue().without(Evidence.UNIT).without(Evidence.FOREIGN_UNIT)
                                        : cell.getValue());
                    }
                }
                all.add(new Track(value, group, evidence, subjects(group, varying, value)));
            }
        }
    }

    /** The columns of numbers that were left unread because they name no unit. */
    List<String> withoutUnit() {
        return withoutUnit;
    }

    /** The tracks to read, each settled. */
    List<Track> settled() {
        all.forEach(this::measure);
        if (all.stream().allMatch(track -> !track.evidence.about(Evidence.UNIT).isEmpty())) {
            agree(Evidence.UNIT);
        }
        agree(Evidence.DIRECTION);
        List<Track> chosen = choose();
        List<Track> tracks = withUnits(active(chosen));
        Set<Track> isChosen = new HashSet<>(chosen);
        all.stream()
                .filter(track -> !isChosen.contains(track))
                .forEach(track -> notes.skip(track.label(), "not chosen"));
        tracks = preferred(tracks);
        for (Track track : tracks) {
            if (track.measure == Measure.REGISTER && !track.unit.isEnergy()) {
                throw Faults.refusal(
                        "contradiction",
                        place(track),
                        "The " + track.label() + " is a register's running total, but has the unit " + track.unit + ".",
                        "Give register readings in kWh or MWh.");
            }
            track.location = said(track, Evidence.LOCATION, tracks.size() <= 2).orElse("");
            track.status = said(
                            track,
                            Evidence.STATUS,
                            columns.statusesOf(track.heading).isEmpty())
                    .orElse(null);
            track.factor = TransformerFactor.of(track.evidence, common, place(track), notes);
        }
        return tracks;
    }

    private Map<Heading, Evidence> evidenceOf(Group group) {
        Map<Heading, Evidence> evidence = new HashMap<>();
        group.cells().forEach((column, cell) -> {
            Label label = columns.labelled().get(column);
            if (label != null) {
                Evidence said = Statements.ofCell(label, cell, Source.cell(column, cell));
                if (label == Label.FACTOR) {
                    Statements.scaling(column.text(), Source.header(column), said);
                }
                evidence.put(column, said);
            }
        });
        return evidence;
    }

    /** A name comes before a number, and what tells the groups apart before what they share. */
    private List<String> subjects(Group group, Set<Heading> varying, Heading value) {
        List<String> subjects = new ArrayList<>();
        group.cells().forEach((column, cell) -> {
            Label label = columns.labelled().get(column);
            boolean named = label == Label.PLANT
                    && column.text().matches("(?iu).*(name|bezeichnung)|anlage|kraftwerk|plant|.*unit");
            boolean names = label == null
                    || label == Label.PLANT
                    || label == Label.LOCATION
                    || (label == Label.UNIT && !Heading.isLikeAUnit(cell));
            if (!cell.isEmpty()
                    && names
                    && (varying.contains(column) || named || label == Label.LOCATION || cell.matches(".*\\D.*"))) {
                subjects.add(named ? 0 : subjects.size(), cell);
            }
        });
        if (!columns.subject(value).isEmpty()) {
            subjects.add(columns.subject(value));
        }
        return subjects;
    }

    private List<Track> choose() {
        String key = options.column() == null ? "" : Text.key(options.column());
        List<Track> named = all.stream()
                .filter(track -> track.subjects.stream()
                        .anyMatch(subject -> !key.isEmpty() && Text.key(subject).equals(key)))
                .toList();
        if (named.isEmpty()
                && common.claims().stream()
                        .anyMatch(claim -> claim.topic().equals(Evidence.LOCATION)
                                && Text.key(claim.shown()).equals(key))) {
            return all;
        }
        return named.isEmpty() ? options.choose(all, Track::text, notes) : named;
    }

    /** What the lines around the table firmly say must hold for one of its columns at least. */
    private <T> void agree(Topic<T> topic) {
        List<Claim<T>> around = common.about(topic).stream().filter(Claim::firm).toList();
        Set<T> said = around.stream().map(Claim::value).collect(Collectors.toSet());
        if (around.isEmpty() || said.contains(Direction.UNNAMED)) {
            return;
        }
        List<Claim<T>> own = new ArrayList<>();
        for (Track track : all) {
            List<Claim<T>> claims = track.evidence.about(topic);
            if (track.measure != Measure.FOREIGN
                    && (claims.isEmpty() || !claims.get(0).firm())) {
                return;
            }
            own.addAll(claims);
        }
        if (!own.isEmpty() && own.stream().noneMatch(claim -> said.contains(claim.value()))) {
            throw Evidence.contradiction(around.get(0), own.get(0), place(all.get(0)));
        }
        around.forEach(notes::took);
    }

    private void measure(Track track) {
        Evidence own = track.evidence;
        List<Claim<Measure>> claims =
                own.about(Evidence.MEASURE).isEmpty() ? common.about(Evidence.MEASURE) : own.about(Evidence.MEASURE);
        Set<Measure> said = claims.stream().map(Claim::value).collect(Collectors.toSet());
        // Beside a column that is called a register's, one that only has the register's code holds its advances.
        boolean advances = said.equals(Set.of(Measure.REGISTER))
                && !claims.get(0).firm()
                && columns.values().stream().limit(100).anyMatch(other -> Statements.namesRegister(other.text()));
        boolean foreignCode = own.claims().stream().anyMatch(claim -> claim.value() == Measure.FOREIGN);
        track.measure = foreignCode
                ? Measure.FOREIGN
                : advances || said.isEmpty() || said.contains(Measure.PROFILE)
                        ? Measure.PROFILE
                        : said.contains(Measure.REGISTER)
                                ? Measure.REGISTER
                                : said.iterator().next();
        claims.stream().filter(claim -> claim.value() == track.measure).forEach(notes::took);
    }

    private List<Track> active(List<Track> chosen) {
        List<Track> active = chosen.stream()
                .filter(track -> track.measure != Measure.FOREIGN || track.heading.foreignUnit() != null)
                .toList();
        if (active.isEmpty()) {
            Track track = chosen.get(0);
            Source source = track.evidence.with(common).claims().stream()
                    .filter(claim -> claim.value() == Measure.FOREIGN)
                    .findFirst()
                    .orElseThrow()
                    .source();
            throw Faults.refusal(
                    "wrong-unit",
                    place(track),
                    "The values are no profile of active power, as " + source + " says.",
                    "Give active power or energy, such as OBIS 1-1:1.29.0 and 1-1:2.29.0.");
        }
        chosen.stream()
                .filter(track -> track.measure == Measure.FOREIGN && track.heading.foreignUnit() == null)
                .forEach(track -> notes.skip(track.label(), Measure.FOREIGN.toString()));
        return active;
    }

    /** Where some columns name their unit, those that do not are no series. */
    private List<Track> withUnits(List<Track> tracks) {
        List<Track> usable = new ArrayList<>();
        List<Track> open = new ArrayList<>();
        for (Track track : tracks) {
            Optional<Claim<Unit>> own = track.evidence.sole(Evidence.UNIT, place(track));
            if (track.heading.foreignUnit() == null
                    && own.isPresent()
                    && own.get().value().isMetered()) {
                track.unit = own.get().value();
                notes.took(own.get());
                usable.add(track);
            } else if (own.isEmpty()
                    && track.evidence.about(Evidence.FOREIGN_UNIT).isEmpty()) {
                open.add(track);
            }
        }
        if (usable.isEmpty()) {
            Unit unit = open.isEmpty() ? null : commonUnit().orElse(null);
            if (unit == null) {
                Track track = open.isEmpty() ? tracks.get(0) : open.get(0);
                Object other = track.heading.unit() != null
                        ? track.heading.unit()
                        : track.evidence.with(common).values(Evidence.FOREIGN_UNIT).stream()
                                .findFirst()
                                .orElse(null);
                throw layout.noUnit(track.heading, other, "[kW], [kWh], [MW] or [MWh]");
            }
            open.forEach(track -> track.unit = unit);
            usable.addAll(open);
        }
        if (options.unit() != null && usable.stream().anyMatch(track -> track.unit != options.unit())) {
            notes.unitOverruled();
        }
        Set<Track> used = new HashSet<>(usable);
        tracks.stream().filter(track -> !used.contains(track)).forEach(track -> {
            notes.skip(track.label(), "no unit of active power or energy");
            withoutUnit.add(track.heading.name());
        });
        return usable;
    }

    private Optional<Unit> commonUnit() {
        Optional<Unit> option = Optional.ofNullable(options.unit()).filter(Unit::isMetered);
        boolean settled = common.values(Evidence.UNIT).size() > 1 && option.isPresent();
        Optional<Claim<Unit>> stated = settled ? Optional.empty() : common.sole(Evidence.UNIT, notes.file());
        if (stated.isPresent()) {
            notes.took(stated.get());
            return Optional.of(stated.get().value());
        } else if (common.about(Evidence.FOREIGN_UNIT).stream().anyMatch(Claim::firm)) {
            return Optional.empty();
        }
        option.ifPresent(unit -> notes.assume("Values are in " + unit + ", as the option says."));
        return option;
    }

    /** A profile is read rather than the register behind it, and either rather than a figure beside them. */
    private List<Track> preferred(List<Track> tracks) {
        boolean metered = tracks.stream().anyMatch(track -> track.measure != Measure.ASIDE);
        Set<String> profiled = new HashSet<>();
        tracks.stream()
                .filter(track -> track.measure == Measure.PROFILE)
                .forEach(track -> profiled.add(track.subjects + "" + track.evidence.values(Evidence.DIRECTION)));
        List<Track> kept = new ArrayList<>();
        for (Track track : tracks) {
            Set<Direction> directions = track.evidence.values(Evidence.DIRECTION);
            boolean covered = profiled.contains(track.subjects + "" + directions)
                    || profiled.contains(track.subjects + "[]")
                    || (directions.isEmpty() && !profiled.isEmpty() && tracks.size() == 2);
            if ((track.measure == Measure.ASIDE && metered) || (track.measure == Measure.REGISTER && covered)) {
                notes.skip(track.label(), track.measure.toString());
                continue;
            } else if (track.measure == Measure.ASIDE) {
                notes.warn(
                        "no-meter-reading",
                        place(track),
                        "By its name, the " + track.label() + " holds " + Measure.ASIDE + ".",
                        null);
            }
            kept.add(track);
        }
        return kept;
    }

    private <T> Optional<T> said(Track track, Topic<T> topic, boolean alsoAround) {
        boolean around = alsoAround && track.evidence.about(topic).isEmpty();
        List<Claim<T>> claims = (around ? common : track.evidence).about(topic);
        if (claims.stream().map(Claim::value).distinct().count() != 1) {
            return Optional.empty();
        }
        notes.took(claims.get(0));
        return Optional.of(claims.get(0).value());
    }

    private String place(Track track) {
        return layout.place(track.heading);
    }
}
