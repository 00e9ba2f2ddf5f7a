package stromvkg.formats.series;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.formats.text.Stamps;
import stromvkg.rules.common.Refusal;

/** Where a table of dated rows has its title, its header and its data, and what each column holds. */
final class Layout {
    private static final int SAMPLE = 150;
    private static final int MAX_HEADER_LINES = 4;
    private static final Pattern TIME_WORD = Pattern.compile("(?i)dat|day|tag|zeit|time|start|beginn|von|end|bis|unix");
    private static final Pattern LIKE_A_DATE = Pattern.compile("\\d{1,4}[-./]\\d{1,2}[-./]\\d");
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(utc|gmt|tz|time ?zone)[ _-]?(offset|versatz).*|zeitversatz");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)(\\p{L}*summe|gesamt|sum\\b|total|max|min|mittel|durchschnitt|average|mean).*");
    private static final Pattern SMARD_GERMAN = Pattern.compile("(?iu)Originalauflösung|Berechnete Auflösung");
    private static final Pattern SMARD_ENGLISH = Pattern.compile("(?i)(Original|Calculated) resolution");

    private final Table table;
    private final List<Row> title;
    private final List<Heading> headings = new ArrayList<>();
    private final List<CellKind> kinds = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> remarks = new ArrayList<>();
    private final List<Row> sums = new ArrayList<>();
    private final Map<SeriesOptions, Notation> notations = new HashMap<>();
    private List<Row> cover = List.of();
    private final Row header;
    private final List<Heading> values;
    private @Nullable TimeColumns times;
    private @Nullable Evidence aboutTimes;

    private Layout(Table table, int first, int dateColumn, boolean counted, Notes notes) {
        this.table = table;
        List<Row> all = table.rows();
        int top = first - 1;
        while (top > 0 && all.get(top).isComment() && all.get(top).width() <= 1) {
            top--;
        }
        int lowest = top;
        top = topOfHeader(all, top, dateColumn);
        List<Row> under = all.subList(top + 1, lowest + 1);
        boolean headed = top >= 0 && all.get(top).width() > 1;
        header = all.get(headed ? top : first);
        title = all.subList(0, headed ? top : first);
        title.forEach(row -> notes.skip("line " + row.line(), "above the table"));
        remarks.addAll(title);
        if (headed) {
            remarks.addAll(all.subList(top + 1, first));
            all.subList(lowest + 1, first)
                    .forEach(row -> notes.skip("line " + row.line(), "a comment or a repeated header"));
        }
        collectRows(all.subList(first, all.size()), dateColumn, counted, notes);
        List<Row> sample = rows.subList(0, Math.min(SAMPLE, rows.size()));
        int width = Math.max(
                header.width(), sample.stream().mapToInt(Row::width).max().orElse(0));
        for (int column = 0; column < width; column++) {
            Heading heading = Heading.of(column, headed ? SpreadsheetText.unguard(header.cell(column)) : "");
            int at = column;
            Unit below = under.stream()
                    .map(row -> unitIn(row.cell(at)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            headings.add(heading.unit() == null && below != null ? heading.withUnit(below) : heading);
            boolean stray = headed
                    && heading.text().isEmpty()
                    && column != dateColumn
                    && under.stream().allMatch(row -> row.cell(at).isEmpty());
            CellKind kind = counted && column == dateColumn ? CellKind.DATE_TIME : kindOf(sample, column);
            if (kind == CellKind.NUMBER
                    && OFFSET.matcher(heading.text()).matches()
                    && Zones.offset(sample.get(0).cell(column)).isPresent()) {
                kind = CellKind.ZONE;
            }
            if (stray && kind != CellKind.EMPTY) {
                notes.skip(heading.label(), "no header");
            }
            kinds.add(stray ? CellKind.TEXT : kind);
        }
        values = findValues();
        setSumsAside(notes);
    }

    /** The layouts of those sheets that have dated rows: at least one. */
    static List<Layout> of(List<Table> sheets, Notes notes) {
        List<Layout> layouts = new ArrayList<>();
        List<Row> cover = new ArrayList<>();
        for (Table sheet : sheets) {
            find(sheet, notes).ifPresentOrElse(layouts::add, () -> {
                notes.skip(sheet.name(), "no table of dated rows");
                sheet.rows().stream()
                        .limit(sheet.sheet().isEmpty() ? 0 : SAMPLE)
                        .filter(row -> row.width() <= 3
                                && Label.of(row.lead().split(":", 2)[0]).isPresent())
                        .forEach(cover::add);
            });
        }
        layouts.forEach(layout -> layout.cover = cover);
        if (layouts.isEmpty()) {
            throw ErrorReplies.noTable(sheets.get(0));
        }
        return layouts;
    }

    /** Like {@link #of}, without the sheets of daily sums that stand beside a profile. */
    static List<Layout> withTimes(List<Table> sheets, Notes notes) {
        List<Layout> all = of(
                sheets.stream().map(sheet -> DayMatrices.unfolded(sheet, notes)).toList(), notes);
        List<Layout> timed = all.stream()
                .filter(layout -> layout.kinds.stream().anyMatch(CellKind::hasTime))
                .toList();
        all.stream()
                .filter(layout -> !timed.contains(layout))
                .forEach(layout -> notes.skip(layout.table.name(), "no times of day"));
        return timed.isEmpty() ? all : timed;
    }

    Table table() {
        return table;
    }

    List<Row> rows() {
        return rows;
    }

    List<Heading> headings() {
        return headings;
    }

    CellKind kind(Heading heading) {
        return kinds.get(heading.column());
    }

    String place(Heading heading) {
        return table.place(header, heading.column());
    }

    /** The columns that hold numbers, or would if they were not empty. */
    List<Heading> values() {
        return values;
    }

    private List<Heading> findValues() {
        return headings.stream()
                .filter(heading -> kind(heading) == CellKind.NUMBER
                        || (heading.unit() != null
                                && (kind(heading) == CellKind.EMPTY || kind(heading) == CellKind.TEXT))
                        || (kind(heading) == CellKind.EMPTY
                                && rows.stream().anyMatch(row -> Numbers.isNumber(row.cell(heading.column())))))
                .toList();
    }

    /** The lines above the header. */
    Stream<String> title() {
        return title.stream().map(row -> String.join(" ", row.cells()));
    }

    /** The lines that are neither the header nor data nor a summary: above, within and below the table. */
    List<Row> remarkRows() {
        return remarks;
    }

    /** The rows that call themselves a sum. */
    List<Row> sums() {
        return sums;
    }

    int headerLine() {
        return header.line();
    }

    boolean isAboveData(Row row) {
        return row.line() < rows.get(0).line();
    }

    TimeColumns times() {
        times = times == null ? TimeColumns.of(this) : times;
        return times;
    }

    Evidence aboutTimes() {
        aboutTimes = aboutTimes == null ? times().evidence(this) : aboutTimes;
        return aboutTimes;
    }

    /** Whether this is an extract of ENTSO-E's file library. */
    boolean isEntsoeLibrary() {
        return headings.stream().anyMatch(heading -> heading.text().equalsIgnoreCase("ResolutionCode"));
    }

    /** What a workbook's cover sheet says, and what the older extracts of ENTSO-E's library leave unsaid. */
    Evidence elsewhere() {
        Evidence evidence = new Remarks(cover, "").evidence();
        if (isEntsoeLibrary()) {
            Evidence.Source source = Evidence.Source.other("the header of ENTSO-E's extracts", "ResolutionCode");
            evidence.add(Evidence.ZONE, ZoneOffset.UTC, source, false);
            evidence.add(Evidence.SIDE, SeriesOptions.Side.START, source, false);
            evidence.add(Evidence.UNIT, Unit.MW, source, false);
        }
        return evidence;
    }

    /** The refusal of a column that has this other unit, or none. */
    Refusal noUnit(Heading column, @Nullable Object other, String wanted) {
        return other != null
                ? Faults.refusal(
                        "wrong-unit",
                        place(column),
                        "The " + column.label() + " has the unit " + other + ".",
                        "Give values in " + wanted + ".")
                : Faults.refusal(
                        "no-unit",
                        place(column),
                        "The " + column.label() + " names no unit.",
                        "Add " + wanted + " to its header, or give the option unit (--unit).");
    }

    /** Every cell above the data. */
    Stream<String> wording() {
        return Stream.concat(
                title.stream().flatMap(row -> row.cells().stream()),
                headings.stream().map(Heading::text));
    }

    boolean isSmard() {
        return wording()
                .anyMatch(text -> SMARD_GERMAN.matcher(text).find()
                        || SMARD_ENGLISH.matcher(text).find());
    }

    /** The one unit that a line above the table or a column of units names. */
    Optional<Unit> commonUnit() {
        Stream<String> inColumns = headings.stream()
                .filter(heading -> heading.text().matches("(?iu)(ma(ß|ss))?einheit|unit"))
                .flatMap(heading ->
                        rows.stream().map(row -> row.cell(heading.column())).distinct());
        Set<Unit> units = Stream.concat(
                        title.stream()
                                .flatMap(row -> row.cells().stream())
                                .filter(cell -> !cell.matches(".*\\d ?[kM]W.*")),
                        inColumns)
                .map(Layout::unitIn)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    Notation notation(SeriesOptions options) {
        return notations.computeIfAbsent(options, this::newNotation);
    }

    /**
     * SMARD writes no third decimal place, so the mark in "1.050" groups thousands. A German file keeps its decimal comma,
     * but an English header is also found over German numbers.
     */
    private @Nullable DecimalMark smardsMark() {
        if (wording().anyMatch(SMARD_GERMAN.asPredicate())) {
            return DecimalMark.COMMA;
        }
        boolean dots = false;
        boolean whole = false;
        for (Heading column : values) {
            dots |= rows.stream().anyMatch(row -> row.cell(column.column()).indexOf('.') >= 0);
            whole |= rows.stream()
                    .anyMatch(row -> WHOLE.matcher(row.cell(column.column())).matches());
        }
        return !dots ? DecimalMark.POINT : whole ? DecimalMark.COMMA : null;
    }

    private Notation newNotation(SeriesOptions options) {
        DecimalMark known = options.decimalMark();
        Notation notation = new Notation(table, rows, known);
        if (known == null && table.separator() != ',' && isSmard()) {
            notation.expect(smardsMark());
        }
        // ENTSO-E writes the day first, and a spreadsheet leaves the text of a period as it is.
        headings.stream()
                .filter(heading -> heading.text().startsWith("MTU") && kind(heading) == CellKind.PERIOD)
                .forEach(heading -> notation.dayFirstIn(heading.column()));
        return notation;
    }

    private static Optional<Layout> find(Table table, Notes notes) {
        List<Row> rows = table.rows().subList(0, Math.min(SAMPLE, table.rows().size()));
        List<List<CellKind>> kinds = rows.stream()
                .map(row -> row.isComment()
                        ? List.<CellKind>of()
                        : row.cells().stream().map(CellKind::of).toList())
                .toList();
        for (int first = 0; first < rows.size(); first++) {
            for (int column = 0; column < kinds.get(first).size(); column++) {
                if (kinds.get(first).get(column).hasDate() && opensData(kinds, first, column)) {
                    // A mistyped date in the first row must not pass for the header.
                    int start = first;
                    while (start > 0
                            && LIKE_A_DATE
                                    .matcher(rows.get(start - 1).cell(column))
                                    .lookingAt()
                            && kinds.get(start - 1).contains(CellKind.NUMBER)) {
                        start--;
                    }
                    return Optional.of(new Layout(table, start, column, false, notes));
                }
            }
        }
        for (int first = 1; first < rows.size(); first++) {
            for (int column = 0; column < rows.get(first).width(); column++) {
                if (Stamps.counted(rows.get(first).cell(column)).isPresent()
                        && TIME_WORD.matcher(rows.get(first - 1).cell(column)).find()) {
                    return Optional.of(new Layout(table, first, column, true, notes));
                }
            }
        }
        return Optional.empty();
    }

    /** A date beside a label, as in a title, is followed by a header; the data's first is followed by numbers. */
    private static boolean opensData(List<List<CellKind>> kinds, int first, int column) {
        for (List<CellKind> row : kinds.subList(first, kinds.size())) {
            if (row.isEmpty()) {
                continue;
            }
            if (column >= row.size() || !row.get(column).hasDate()) {
                return false;
            }
            if (row.contains(CellKind.NUMBER)) {
                return true;
            }
        }
        return true;
    }

    /** Under the line that names the times, a header may go on with units, directions or codes. */
    private static int topOfHeader(List<Row> all, int lowest, int dateColumn) {
        if (lowest > 0 && isUnitRow(all.get(lowest), all.get(lowest - 1), dateColumn)) {
            return lowest - 1;
        }
        int top = lowest;
        while (top > 0
                && top > lowest - MAX_HEADER_LINES
                && all.get(top).cell(dateColumn).isEmpty()) {
            top--;
        }
        return top >= 0
                        && TIME_WORD.matcher(all.get(top).cell(dateColumn)).find()
                        && all.get(top).width() > 1
                        && !all.get(top).isComment()
                        && all.get(top).cells().stream()
                                .noneMatch(cell -> CellKind.of(cell).hasDate())
                ? top
                : lowest;
    }

    /** A dated row is a sum where it says so in a column that otherwise holds times, or mostly something else. */
    private void setSumsAside(Notes notes) {
        for (Heading heading : headings) {
            if (kind(heading) != CellKind.NUMBER) {
                Predicate<Row> isSum = row -> Totals.isSum(row.cell(heading.column()));
                List<Row> found = rows.stream().filter(isSum).toList();
                if (!found.isEmpty() && found.size() * 2 < rows.size()) {
                    found.forEach(row -> notes.skip("line " + row.line(), Totals.SKIPPED));
                    rows.removeIf(isSum);
                }
            }
        }
    }

    private static boolean isUnitRow(Row row, Row above, int dateColumn) {
        boolean hasUnits = row.cells().stream()
                .anyMatch(cell -> cell.matches("[\\[(]?[-€][])]?")
                        || Unit.find(cell.replaceAll("[\\[\\]()]", "")).isPresent());
        boolean undated = row.cell(dateColumn).isEmpty()
                || row.cell(dateColumn).matches("(?i)[\\[(]?(-|[tdmjy]{2,4}[-./].*)[])]?");
        return undated
                && above.width() >= row.width()
                && !above.cell(dateColumn).isEmpty()
                && !above.isComment()
                && (hasUnits || row.cells().stream().anyMatch(cell -> unitIn(cell) != null));
    }

    private static @Nullable Unit unitIn(String cell) {
        return Heading.of(0, cell).unit();
    }

    private void collectRows(List<Row> candidates, int dateColumn, boolean counted, Notes notes) {
        Predicate<Row> dated = row -> {
            String cell = row.cell(dateColumn);
            return !row.isComment()
                    && (LIKE_A_DATE.matcher(cell).lookingAt()
                            || (counted
                                    ? Numbers.isNumber(cell)
                                    : CellKind.of(cell).hasDate())
                            || (cell.isEmpty() && CellKind.of(row.lead()).hasTime()));
        };
        int last = candidates.size() - 1;
        while (last > 0 && !dated.test(candidates.get(last))) {
            last--;
        }
        for (int index = 0; index < candidates.size(); index++) {
            Row row = candidates.get(index);
            if (dated.test(row)) {
                rows.add(row);
                if (table.separator() == ','
                        && row.width() > header.width()
                        && row.cell(header.width()).matches("\\d+")) {
                    notes.faults.add(
                            "extra-cell",
                            table.place(row, header.width()),
                            "The row has more cells than the header.",
                            "Use a decimal point, or semicolons between the cells.");
                }
            } else if (row.isComment() || row.cells().equals(header.cells())) {
                notes.skip("line " + row.line(), "a comment or a repeated header");
                remarks.addAll(row.isComment() && !row.cells().equals(header.cells()) ? List.of(row) : List.of());
            } else if (row.cells().stream().anyMatch(SUMMARY.asMatchPredicate())) {
                notes.skip("line " + row.line(), Totals.SKIPPED);
                sums.addAll(index > last && Totals.isSum(row.lead()) ? List.of(row) : List.of());
            } else if (index > last && !row.cell(dateColumn).matches("\\d.*")) {
                notes.skip("line " + row.line(), "below the table");
                remarks.add(row);
            } else {
                notes.faults.add(
                        "not-a-date",
                        table.place(row, dateColumn),
                        Faults.quote(row.cell(dateColumn)) + " is not a date.",
                        "Correct the row or remove it.");
            }
        }
    }

    private static CellKind kindOf(List<Row> sample, int column) {
        Map<CellKind, Integer> counts = new EnumMap<>(CellKind.class);
        sample.forEach(row -> counts.merge(CellKind.of(row.cell(column)), 1, Integer::sum));
        counts.remove(CellKind.EMPTY);
        CellKind most = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(CellKind.EMPTY);
        // A spreadsheet shows midnight as the date alone.
        return most == CellKind.DATE && counts.containsKey(CellKind.DATE_TIME) ? CellKind.DATE_TIME : most;
    }
}
