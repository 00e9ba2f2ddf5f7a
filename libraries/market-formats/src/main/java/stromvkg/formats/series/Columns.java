package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Evidence.Source;
import stromvkg.formats.series.StatusWords.Meaning;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;

/** What each column of a table of meter data is for, and what the lines above it say of each. None is left unaccounted. */
final class Columns {
    private static final int FEW = 50;
    private static final Pattern STATUS_LETTERS = Pattern.compile("[WEVF]|\\p{L}{5,}.*");
    private static final Set<Label> PER_VALUE =
            Set.of(Label.STATUS, Label.UNIT, Label.CODE, Label.DIRECTION, Label.FACTOR);

    private final Layout layout;
    private final List<Heading> values = new ArrayList<>();
    private final Map<Heading, Label> labelled = new LinkedHashMap<>();
    private final List<Heading> others = new ArrayList<>();
    private final Map<Heading, Evidence> above = new HashMap<>();
    private final Map<Heading, String> subjects = new HashMap<>();
    private final Map<Label, Map<Heading, Heading>> attached = new HashMap<>();
    private final Remarks remarks;

    Columns(Layout layout, Notes notes) {
        this.layout = layout;
        Set<Heading> numeric = Set.copyOf(layout.values());
        for (Heading heading : layout.headings()) {
            CellKind kind = layout.kind(heading);
            if (kind.hasDate() || kind.hasTime() || kind == CellKind.ZONE) {
                if (!layout.times().uses(heading.column())) {
                    notes.skip(heading.label(), "another time than the one that is read");
                }
                continue;
            }
            Label label = labelOf(heading, numeric.contains(heading));
            if (label != null) {
                labelled.put(heading, label);
            } else {
                (numeric.contains(heading) ? values : others).add(heading);
            }
        }
        if (values.isEmpty()) {
            // The one column of numbers is the series, whatever it is called.
            layout.values().stream()
                    .filter(heading -> layout.kind(heading) == CellKind.NUMBER)
                    .reduce((first, last) -> last)
                    .filter(
                            heading -> heading.text()
                                    .matches(
                                            "(?iu)zähler|meter|anlage|block|kraftwerk|plant|site|quantity|register|kanal|channel"))
                    .ifPresent(values::add);
            values.forEach(labelled::remove);
        }
        if (values.isEmpty()) {
            Row first = layout.rows().get(0);
            throw layout.headings().stream()
                    .filter(heading -> first.cell(heading.column()).matches("-?[\\d.,]+ ?[kM]?Wh?"))
                    .findFirst()
                    .map(heading -> Faults.refusal(
                            "not-a-number",
                            layout.table().place(first, heading.column()),
                            Faults.quote(first.cell(heading.column())) + " is not a number.",
                            "Write the unit in the header, and only numbers under it."))
                    .orElseGet(() -> ErrorReplies.noValues(notes.file()));
        }
        labelled.forEach((heading, label) -> {
            if (label == Label.NUMBER || label == Label.PARTY) {
                others.add(heading);
            }
        });
        others.forEach(labelled::remove);
        PER_VALUE.forEach(this::attach);
        List<Row> lines = new ArrayList<>(layout.remarkRows());
        for (Row row : layout.remarkRows()) {
            if (layout.isAboveData(row) && !row.isComment() && stack(row)) {
                lines.remove(row);
                notes.took(row, "is a part of the header");
            }
        }
        remarks = new Remarks(lines, layout.table().sheet());
        remarks.legends().forEach(row -> notes.took(row, "explains the statuses"));
    }

    List<Heading> values() {
        return values;
    }

    /** The columns whose cells say what a row's values are, or whose they are. */
    Map<Heading, Label> labelled() {
        return labelled;
    }

    /** The columns that say nothing known. They may still tell rows of the same time apart. */
    List<Heading> others() {
        return others;
    }

    Remarks remarks() {
        return remarks;
    }

    /** What the column's header says, and the cells that stand over or under that. */
    Evidence evidence(Heading value) {
        return Statements.ofHeader(value).with(above.getOrDefault(value, new Evidence()));
    }

    /** The plant or location that a cell over or under the column's header names. */
    String subject(Heading value) {
        return subjects.getOrDefault(value, "");
    }

    /** Whether a labelled column speaks of this column of values. */
    boolean describes(Heading column, Heading value) {
        Map<Heading, Heading> own = attached.get(labelled.get(column));
        return own == null || column.equals(own.get(value));
    }

    List<Heading> statusesOf(Heading value) {
        return having(Label.STATUS).stream()
                .filter(column -> describes(column, value))
                .toList();
    }

    private @Nullable Label labelOf(Heading heading, boolean numeric) {
        Label label = Label.of(heading.text()).orElse(null);
        boolean numbers = layout.kind(heading) == CellKind.NUMBER;
        if (heading.unit() != null && (numbers || label != Label.STATUS || layout.kind(heading) == CellKind.EMPTY)) {
            return heading.text().matches("(?i)status.*") && !numbers ? Label.STATUS : null;
        } else if (label != null) {
            boolean measured = numbers
                    && label != Label.FACTOR
                    && label != Label.CODE
                    && cells(heading).limit(FEW).anyMatch(cell -> cell.matches("-.*|\\d+[.,]\\d*[1-9]\\d*"));
            boolean namesItsSeries = numbers
                    && (label == Label.CODE || label == Label.LOCATION || label == Label.DIRECTION)
                    && (!Obis.in(heading.text()).isEmpty() || heading.text().matches(".*\\d.*"));
            return measured || namesItsSeries ? null : label;
        } else if (numeric) {
            return cells(heading)
                                    .limit(FEW)
                                    .allMatch(cell -> !Reading.locationIn(cell).isEmpty())
                            && numbers
                    ? Label.LOCATION
                    : null;
        }
        return byContent(heading);
    }

    /** A column under an unknown header counts where every one of its few texts does. */
    private @Nullable Label byContent(Heading heading) {
        List<String> texts = layout.rows().stream()
                .map(row -> row.cell(heading.column()))
                .distinct()
                .limit(FEW + 1L)
                .toList();
        List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
        StatusWords words = new StatusWords();
        if (filled.isEmpty() || texts.size() > FEW) {
            return null;
        } else if (filled.stream()
                        .allMatch(
                                text -> STATUS_LETTERS.matcher(text).matches() && words.of("", text) != Meaning.UNKNOWN)
                && filled.stream().allMatch(text -> Direction.allIn(text).isEmpty())) {
            return Label.STATUS;
        } else if (filled.size() < texts.size()) {
            return null;
        } else if (texts.stream().allMatch(text -> !Reading.locationIn(text).isEmpty())) {
            return Label.LOCATION;
        }
        return texts.stream()
                        .allMatch(text -> !Statements.ofCell(null, text, Source.cell(heading, text))
                                .claims()
                                .isEmpty())
                ? Label.CODE
                : null;
    }

    private Stream<String> cells(Heading heading) {
        return layout.rows().stream().map(row -> row.cell(heading.column())).filter(cell -> !Numbers.isMissing(cell));
    }

    private List<Heading> having(Label label) {
        return labelled.keySet().stream()
                .filter(heading -> labelled.get(heading) == label)
                .toList();
    }

    /** Of several columns with one label, each belongs to the values that it names, or else to those beside it. */
    private void attach(Label label) {
        List<Heading> columns = having(label);
        if (values.size() == 1 || columns.isEmpty()) {
            return;
        }
        boolean before = columns.get(0).column() < values.get(0).column();
        Map<Heading, Heading> owners = new HashMap<>();
        boolean between = !before
                && columns.get(0).column() < values.get(values.size() - 1).column();
        Map<String, List<Heading>> byName = values.stream().collect(Collectors.groupingBy(Columns::topic));
        boolean named = false;
        for (Heading column : columns) {
            List<Heading> namesakes =
                    topic(column).isEmpty() ? List.of() : byName.getOrDefault(topic(column), List.of());
            named |= !namesakes.isEmpty();
            Optional<Heading> beside = values.stream()
                    .filter(value -> (value.column() > column.column()) == before)
                    .min(Comparator.comparing(value -> Math.abs(value.column() - column.column())));
            (namesakes.isEmpty() ? beside.stream().toList() : namesakes).forEach(value -> owners.put(value, column));
        }
        boolean interleaved = columns.get(columns.size() - 1).column()
                        > values.get(0).column()
                && columns.get(0).column() < values.get(values.size() - 1).column();
        if (!named && !interleaved && label == Label.STATUS && columns.size() == values.size()) {
            for (int index = 0; index < values.size(); index++) {
                owners.put(values.get(index), columns.get(index));
            }
            attached.put(label, owners);
        } else if (named || (columns.size() > 1 && interleaved) || (between && label == Label.UNIT)) {
            attached.put(label, owners);
        }
    }

    private static String topic(Heading heading) {
        Direction direction = Direction.namedBy(heading.text());
        return Names.subjectIn(heading.name()) + (direction == Direction.UNNAMED ? "" : direction.code());
    }

    /** Takes a line with a cell for each column of values for a part of their headers, and tells whether it is one. */
    private boolean stack(Row row) {
        int first = values.get(0).column();
        String lead = row.cells().stream()
                .limit(first)
                .filter(cell -> !cell.isEmpty())
                .reduce("", (one, last) -> last);
        List<String> cells = values.stream()
                .map(value -> row.cell(value.column()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean under = row.line() > layout.headerLine();
        if (!under
                && (cells.size() < 2
                        || cells.stream().anyMatch(cell -> Label.of(cell).isPresent()))) {
            return false;
        }
        Label label = under ? null : Label.of(lead).orElse(null);
        boolean names =
                lead.isEmpty() || under || label == Label.PLANT || label == Label.LOCATION || label == Label.NUMBER;
        boolean told = under;
        String cell = "";
        for (Heading value : values) {
            // A merged cell holds for the columns up to the next.
            cell = row.cell(value.column()).isEmpty() && !under ? cell : row.cell(value.column());
            cell = cell.substring(0, Math.min(cell.length(), Heading.MAX_LENGTH));
            Evidence evidence = Statements.ofCell(label, cell, Source.line(row, (lead + " " + cell).strip()));
            above.merge(value, evidence, Evidence::with);
            String subject = label == null ? Names.subjectIn(Heading.of(0, cell).name()) : cell;
            if (names && !subject.isEmpty()) {
                subjects.putIfAbsent(value, subject);
            }
            told |= !evidence.claims().isEmpty() || (names && !subject.isEmpty());
        }
        return told;
    }
}
