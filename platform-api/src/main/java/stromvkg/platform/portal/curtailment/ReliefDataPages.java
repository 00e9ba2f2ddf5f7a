package stromvkg.platform.portal.curtailment;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import stromvkg.api.curtailment.Receipt;
import stromvkg.chassis.security.Role;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.UploadStatus;

/** The uploads of series. */
@Controller
class ReliefDataPages {
    private static final String OPTIONS = "?name={file}&subject={subject}&unit={measure}&stamp={stamp}";

    @PageMapping({Relief.OWN + "/data", Relief.BACK_OFFICE + "/data"})
    Screen data(Visit visit) {
        List<Map<String, String>> units = Relief.options(visit.list(Relief.HOME + "/units").stream()
                .filter(unit -> unit.hasNonNull("enrolment"))
                .map(unit -> unit.get("id").asString()));
        return Relief.screen("data")
                .add(
                        Note.info("data.read-only").when(!visit.is(Role.BIDDER) && !visit.is(Role.TSO)),
                        Section.of(
                                "data.potentials",
                                power("potentials.upload", Relief.OWN_API + "/potentials" + OPTIONS, units)),
                        Section.of(
                                "data.forecasts",
                                power(
                                        "forecasts.upload",
                                        Relief.BACK_OFFICE_API + "/forecasts" + OPTIONS,
                                        ReliefTenderPages.ownRegions(visit))),
                        Section.of(
                                "data.meters",
                                power(
                                                "meters.upload",
                                                Relief.HOME + "/meter-data" + OPTIONS
                                                        + "&consumptionPositive={consumptionPositive}",
                                                units)
                                        .checkbox("consumptionPositive")),
                        Block.sideBySide(
                                Section.of(
                                        "data.id-aep",
                                        upload("id-aep.upload", Relief.BACK_OFFICE_API + "/id-aep?name={file}")),
                                Section.of(
                                        "data.prices",
                                        upload(
                                                "prices.upload",
                                                Relief.BACK_OFFICE_API + "/day-ahead-prices?name={file}"))),
                        Section.of("data.uploads", ReliefUploadPages.list()));
    }

    private static Form power(String key, String path, List<Map<String, String>> subjects) {
        return upload(key, path)
                .select("subject", subjects, "code", "{code}")
                .optional()
                .select("measure", Relief.options(Stream.of("kW", "MW", "kWh", "MWh")), "code", "{code}")
                .optional()
                .select("stamp", "start", "end")
                .optional();
    }

    private static Form upload(String key, String path) {
        return Form.post(key, path)
                .file("file")
                .previewed(answer -> effect(Json.MAPPER.treeToValue(answer, Receipt.class)));
    }

    private static Block effect(Receipt receipt) {
        return Block.all(
                Note.text("data.changed", receipt.changed()),
                Note.warning("data.waits")
                        .when(receipt.uploads().stream().anyMatch(upload -> upload.status() == UploadStatus.WAITING)),
                Findings.of(receipt.warnings()),
                Block.all(receipt.uploads().stream()
                        .map(ReliefUploadPages::changes)
                        .toList()),
                Block.all(receipt.reports().stream()
                        .<Block>map(report -> Facts.of(report).text("format", "read", "assumed", "gaps", "skipped"))
                        .toList()));
    }
}
