package stromvkg.platform.portal.availability;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import tools.jackson.databind.JsonNode;

/** What the forms for series files share, and what answers them: the changes and the import report. */
final class Uploading {
    /** The query that {@link #withReaderOptions} fills. */
    static final String READER_OPTIONS =
            "name={file}&column={column}&unit={unit}&stamp={stamp}&consumptionPositive={consumptionPositive}";

    private record Line(String topic, String remark) {}

    private static final int EXAMPLES = 10;

    private Uploading() {}

    static Form withReaderOptions(Form form) {
        return form.group("reader-options")
                .text("column")
                .optional()
                .select("unit", "kW", "kWh", "MW", "MWh")
                .optional()
                .select("stamp", "start", "end")
                .optional()
                .checkbox("consumptionPositive");
    }

    /** A form for a file that needs no options; it leads to the file's report. */
    static Form file(Form form) {
        return form.file("file").then("~/uploads/{id}");
    }

    /** The same, after a preview that the user confirms. */
    static Form previewed(Form form) {
        return file(form)
                .previewed(upload -> Block.all(
                        Note.warning("upload.waits")
                                .when(upload.path("status").asString().equals("waiting")),
                        Findings.of(remarks(upload)),
                        outcome(upload),
                        reports(upload)));
    }

    /** Why the upload had to wait, and its warnings. */
    static List<JsonNode> remarks(JsonNode upload) {
        return Stream.of("doubts", "warnings")
                .flatMap(sort -> upload.path(sort).valueStream())
                .distinct()
                .toList();
    }

    /** What the upload, or the latest decision on it, changes. */
    static Block outcome(JsonNode upload) {
        JsonNode outcome = upload.path("outcome");
        String content = upload.path("content").asString();
        String unit = content.equals("grid-fee") ? "€/MWh" : "MW";
        boolean ofPlants = !upload.path("plants").isEmpty();
        List<JsonNode> examples = outcome.path("changes")
                .valueStream()
                .flatMap(change -> change.path("examples")
                        .valueStream()
                        .<JsonNode>map(value -> value.asObject().deepCopy().set("plant", change.path("subject"))))
                .limit(EXAMPLES)
                .toList();
        return Block.all(
                Findings.of(outcome.path("warnings"))
                        .when(!upload.path("decisions").isEmpty()),
                Note.info("upload.no-change")
                        .when(
                                ofPlants
                                        ? examples.isEmpty()
                                        : outcome.path("changed").asInt() == 0),
                PriceChanges.ofUpload(outcome.path("prices"))
                        .when(outcome.path("changed").asInt(0) > 0),
                Table.of(outcome.path("indicators"))
                        .text("bid")
                        .date("month")
                        .number("before", "")
                        .label("upload.indicator-before")
                        .number("after", "")
                        .label("upload.indicator-after")
                        .number("shortfallRmwBefore", "rMW")
                        .label("upload.shortfall-before")
                        .number("shortfallRmwAfter", "rMW")
                        .label("upload.shortfall-after")
                        .when(!outcome.path("indicators").isEmpty()),
                Block.all(
                                Table.of(outcome.path("changes"))
                                        .text("subject")
                                        .label("plant")
                                        .date("month")
                                        .number("added", "")
                                        .label("upload.added")
                                        .number("replaced", "")
                                        .label("upload.replaced")
                                        .number("removed", "")
                                        .label("upload.removed"),
                                Note.text("upload.examples"),
                                Table.of(examples)
                                        .text("plant")
                                        .date("start")
                                        .number("before", unit)
                                        .label("upload.before")
                                        .number("after", unit)
                                        .label("upload.after"))
                        .when(ofPlants && !examples.isEmpty()));
    }

    /** Without the warnings that stand above them as {@link #remarks}. */
    static Block reports(JsonNode upload) {
        List<JsonNode> shown =
                remarks(upload).stream().map(remark -> remark.path("message")).toList();
        return Block.all(upload.path("reports")
                .valueStream()
                .map(report -> report.asObject().deepCopy())
                .map(report -> {
                    report.withArrayProperty("warnings").removeIf(warning -> shown.contains(warning.path("message")));
                    return report(report);
                })
                .toList());
    }

    static Block report(JsonNode report) {
        List<Line> lines = Stream.of("read", "assumed", "gaps", "skipped")
                .flatMap(topic -> report.path(topic).valueStream().map(remark -> new Line(topic, remark.asString())))
                .toList();
        return Section.of(
                "import-report",
                Findings.of(report.path("warnings")),
                Facts.of(report).text("format"),
                Table.of(lines).status("topic").text("remark"));
    }

    static Table list() {
        return Table.from("~/uploads")
                .link("fileName", "~/uploads/{id}")
                .code("content")
                .date("at")
                .status("status")
                .number("changed", "")
                .empty("uploads.none");
    }
}
