package stromvkg.platform.portal.availability;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.QuarterHour;
import tools.jackson.databind.JsonNode;

/** § 65(3): delivering meter data, what became of it, and what is missing. */
@Controller
class MeterPages {
    private static final int SHOWN = 5;

    /** Quarter-hours that follow each other, with one status and sender. */
    private record Stretch(
            QuarterHour from,
            QuarterHour until,
            String quality,
            @Nullable String kind) {}

    static Block tabs() {
        return Link.tabs(
                Link.to("meter.deliver", "~/meter-data"),
                Link.to("missing", "~/missing-meter-data"),
                Link.to("metered-plants", "~/metered-plants"),
                Link.to("corrections", "~/corrections"),
                Link.to("uploads", "~/uploads"));
    }

    /** For a form's list of plants. */
    static List<JsonNode> plants(Visit visit) {
        return visit.list("~/metered-plants");
    }

    @StartPanel(
            areas = {PageArea.BIDDER, PageArea.BACK_OFFICE},
            order = 52)
    Block missingSoonest(Visit visit) {
        JsonNode queue = visit.get("~/missing-meter-data?size=" + SHOWN).path("items");
        return Section.of(
                        "missing.panel",
                        gaps(Table.of(queue)),
                        Block.actions(
                                Link.to("meter.deliver", "~/meter-data"), Link.to("show-all", "~/missing-meter-data")))
                .when(!queue.isEmpty());
    }

    @MenuEntry(label = "meter", order = 510)
    @PageMapping({"/bidder/meter-data", "/backoffice/meter-data"})
    Screen deliver(Visit visit) {
        boolean staff = visit.area() == PageArea.BACK_OFFICE;
        Form form = Form.post("upload", "~/{series}?plant={plant}&" + Uploading.READER_OPTIONS);
        if (staff) {
            form.select("series", "meter-data", "baselines", "grid-fees").value("meter-data");
        } else {
            form.fixed("series", "meter-data");
        }
        form.select("plant", plants(visit), "plant.id", "{plant.id}")
                .label("meter.plant")
                .value(visit.parameter("plant").orElse(null))
                .optional();
        return Screen.of("meter")
                .add(
                        tabs(),
                        Section.of(
                                staff ? "meter.upload-staff" : "meter.upload",
                                Uploading.withReaderOptions(Uploading.previewed(form))),
                        Section.of("uploads.latest", Uploading.list().first(SHOWN)));
    }

    @PageMapping({"/bidder/missing-meter-data", "/backoffice/missing-meter-data"})
    Screen missing(Visit visit) {
        Table table = visit.parameter("month")
                .map(month -> Table.from("~/missing-meter-data/{}", month))
                .orElseGet(() -> Table.from("~/missing-meter-data"));
        return Screen.of("missing")
                .add(
                        tabs(),
                        Form.query("show").month("month").label("missing.month").optional(),
                        gaps(table).date("gaps[0].start").label("missing.first").empty("missing.none"));
    }

    @PageMapping({"/bidder/metered-plants", "/backoffice/metered-plants"})
    Screen meteredPlants() {
        return Screen.of("metered-plants")
                .add(
                        tabs(),
                        Table.from("~/metered-plants")
                                .link("plant.id", "~/series/{plant.id}")
                                .label("plant")
                                .code("plant.technology")
                                .number("plant.installedMw", "MW")
                                .text("marketLocationId", "meteringLocationId", "furtherLocationIds"));
    }

    @PageMapping({"/bidder/series/{plant}", "/backoffice/series/{plant}"})
    Screen series(Visit visit, @PathVariable String plant) {
        String month = visit.parameter("month").orElseGet(() -> latestMonth(visit, plant));
        List<JsonNode> values = visit.get("~/meter-values/{}/{}", plant, month)
                .valueStream()
                .filter(value ->
                        !QuarterHour.of(value.path("start").asString()).day().isAfter(visit.today()))
                .toList();
        boolean delivered = values.stream().anyMatch(value -> value.hasNonNull("mw"));
        return Screen.of("series.title", plant)
                .under("metered-plants", "~/metered-plants")
                .actions(Link.to("meter.deliver", "~/meter-data?plant={}", plant))
                .add(
                        Section.of(
                                        "series.month",
                                        Form.query("show").month("month").value(month),
                                        delivered
                                                ? Chart.of("series.chart", values, "start", "MW")
                                                        .steps("mw")
                                                        .highlight(
                                                                "highPrice",
                                                                row -> row.path("highPrice")
                                                                        .asBoolean())
                                                : Note.text("series.none"))
                                .about(visit.formats().time(month)),
                        Section.of(
                                        "series.statuses",
                                        Table.of(stretches(values))
                                                .date("from")
                                                .label("series.from")
                                                .date("until")
                                                .label("series.until")
                                                .status("quality")
                                                .code("kind")
                                                .label("series.source"))
                                .when(delivered),
                        Section.of(
                                "series.versions",
                                Table.from("~/series/{}", plant)
                                        .date("month")
                                        .linked("~/series/{subject}?month={month}")
                                        .code("kind")
                                        .number("version", "")
                                        .number("values", "")
                                        .number("changed", "")
                                        .download("csv", "~/series/{subject}/{kind}/{month}/{version}")));
    }

    private static List<Stretch> stretches(List<JsonNode> values) {
        List<Stretch> stretches = new ArrayList<>();
        for (JsonNode value : values) {
            QuarterHour start = QuarterHour.of(value.path("start").asString());
            String quality = value.hasNonNull("status")
                    ? value.path("status").asString()
                    : value.hasNonNull("mw") ? "true" : "absent";
            String kind = value.hasNonNull("source") ? value.path("source").asString() : null;
            Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            boolean continues = last != null && last.quality().equals(quality) && Objects.equals(last.kind(), kind);
            stretches.add(new Stretch(
                    continues ? stretches.remove(stretches.size() - 1).from() : start, start.plus(1), quality, kind));
        }
        return stretches;
    }

    /** The month that was uploaded last, which is what one has come to look at. */
    private static String latestMonth(Visit visit, String plant) {
        List<JsonNode> versions = visit.list("~/series/{}", plant);
        return versions.isEmpty()
                ? YearMonth.from(visit.today()).toString()
                : versions.get(versions.size() - 1).path("month").asString();
    }

    private static Table gaps(Table table) {
        return table.deadline("dueOn")
                .link("plant", "~/series/{plant}?month={month}")
                .date("month")
                .number("missing", "")
                .label("missing.values")
                .number("missingHighPrice", "")
                .date("baselineFrom");
    }
}
