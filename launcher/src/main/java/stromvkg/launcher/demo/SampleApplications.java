package stromvkg.launcher.demo;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.document.Letter;
import stromvkg.formats.json.Json;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Declaration;
import stromvkg.rules.prequalification.Identifier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Applications that wait in a TSO's queue when the demo opens, with a generated register to compare them with. */
final class SampleApplications {
    private static final LocalDate TODAY = MarketTime.dayOf(SampleMarket.TODAY);
    private static final String REMARK = "Erzeugtes Beispiel.";
    private static final String GRID = "Beispiel Netz GmbH";
    private static final String BATTERY = "Speicher-Watt";
    private static final String RIVER = "Laufwasser-Wehr";
    private static final String SWARM = "Heimspeicher";
    private static final String LOAD = "Kuehlhaus";
    private static final int UNITS = 400;

    private SampleApplications() {}

    static void plan(Agenda agenda) {
        agenda.at(TODAY.minusDays(38), 12, "import a sample register", SampleApplications::prepare);
        agenda.at(TODAY.minusDays(37), 12, "apply for a battery", SampleApplications::battery);
        agenda.at(TODAY.minusDays(12), 12, "apply for a run-of-river plant", SampleApplications::river);
        agenda.at(TODAY.minusDays(3), 12, "apply for a pool", SampleApplications::pool);
        agenda.at(TODAY.minusDays(2), 12, "apply for the late completions", SampleApplications::completions);
    }

    /** The third unit is nobody's yet, so that its number can be tried in the form; and a round's window is open today. */
    private static void prepare(Stage stage) {
        stage.regulator(1)
                .post(
                        "/api/v1/admin/prequalification-windows",
                        Map.of("bidDate", TODAY.plusMonths(6).withDayOfMonth(1)))
                .ok();
        String register = """
                EinheitMastrNummer;Anzeigename;Strasse;Postleitzahl;Ort;Bundesland;Energietraeger;Speichertechnologie;\
                Technologie_Stromerzeugung;Nettonennleistung_MW;Anschlussnetzbetreiber;Spannungsebene
                %1$s;Speicher Watt;Beispielweg 1;00000;Beispielstadt;Niedersachsen;Speicher;Batterie;;30;%4$s;Hochspannung
                %2$s;Laufwasser Wehr;Beispielweg 1;00000;Beispielstadt;Niedersachsen;Wasser;;Laufwasser;7,5;%4$s;Hochspannung
                %3$s;Windpark Beispiel;Beispielweg 3;00000;Beispielstadt;Niedersachsen;Wind;;an Land;42;TenneT TSO GmbH;Höchstspannung
                """.formatted(number(1), number(2), number(3), GRID);
        tso(stage)
                .post(
                        "/api/v1/backoffice/register-imports?name=beispiel-register.csv",
                        register.getBytes(StandardCharsets.UTF_8))
                .ok();
        tso(stage)
                .put(
                        "/api/v1/backoffice/evidence-requirements/emissions-report",
                        Map.of(
                                "text",
                                REMARK
                                        + " Das Gutachten nennt Brennstoff, Wirkungsgrad, Emissionsfaktor und Messverfahren."))
                .ok();
    }

    /** Complete, and soon due. */
    private static void battery(Stage stage) {
        ApiClient bidder = bidder(stage, 0);
        register(
                bidder,
                BATTERY,
                plant("Speicher Watt", Technology.BATTERY, 30)
                        .put("mastrNumber", number(1))
                        .put("maxHours", 2)
                        .put("maxHoursMw", 30)
                        .put("storageMwh", 64));
        document(bidder, BATTERY, "technology", "Datenblatt");
        document(bidder, BATTERY, "storage-capacity", "Kapazitätsmessung");
        document(bidder, BATTERY, "distribution-grid-confirmation", "Anschlussbestätigung");
        profile(bidder, BATTERY, TODAY.minusDays(38), at -> {
            int hour = at.start().atZone(MarketTime.ZONE).getHour();
            int mw = 30 - (at.day().getDayOfYear() * 7 % 11);
            return hour == 18 || hour == 19 ? mw : hour >= 11 && hour < 15 ? -mw * 6 / 10 : 0;
        });
        apply(bidder, "plant", BATTERY);
    }

    /** Differs from the register and lacks evidence, so it has a cure period. */
    private static void river(Stage stage) {
        ApiClient bidder = bidder(stage, 1);
        register(
                bidder,
                RIVER,
                plant("Laufwasser Wehr", Technology.RUN_OF_RIVER, 8).put("mastrNumber", number(2)));
        document(bidder, RIVER, "technology", "Datenblatt");
        tso(stage)
                .post(
                        ApiClient.path("/api/v1/backoffice/applications/{}/steps", apply(bidder, "plant", RIVER)),
                        new TreeMap<>(
                                Map.of(
                                        "kind",
                                        "cure-period",
                                        "until",
                                        TODAY.plusDays(6),
                                        "text",
                                        REMARK
                                                + " Bitte reichen Sie Lastgang und Anschlussbestätigung nach und klären Sie die Leistung.")))
                .ok();
    }

    private static void pool(Stage stage) {
        ApiClient bidder = bidder(stage, 2);
        register(
                bidder,
                SWARM,
                plant("Heimspeicher Nord", Technology.SMALL_POOL, 4)
                        .put("maxHours", 1)
                        .put("maxHoursMw", 4));
        register(
                bidder,
                LOAD,
                plant("Kühlhaus", Technology.LOAD, 3).put("maxHours", 4).put("maxHoursMw", 2));
        String units = IntStream.rangeClosed(1, UNITS)
                .mapToObj(unit -> "Beispiel-%d;battery;%s;DE00000000000BEISPIEL%012d;tennet;%s;10;12\n"
                        .formatted(unit, Identifier.withMarketLocationCheckDigit("9%09d".formatted(unit)), unit, GRID))
                .collect(Collectors.joining(
                        "",
                        "unit;technology;market_location;metering_location;control_zone;grid_operator;installed_kw;storage_kwh\n",
                        ""));
        bidder.put("/api/v1/plants/" + SWARM + "/units", units.getBytes(StandardCharsets.UTF_8))
                .ok();
        Stream.of(SWARM, LOAD)
                .forEach(plant -> bidder.post("/api/v1/plants/" + plant + "/placeholder-evidence")
                        .ok());
        bidder.put(
                        "/api/v1/pools/Verbund-Nord",
                        new TreeMap<>(Map.of("name", "Beispiel Verbund Nord", "plants", List.of(SWARM, LOAD))))
                .ok();
        apply(bidder, "pool", "Verbund-Nord");
    }

    private static void completions(Stage stage) {
        for (JsonNode awaited :
                stage.auditor().getAll("/api/v1/backoffice/completions?status=awaited", JsonNode.class)) {
            if (!awaited.get("award").hasNonNull("follows")) {
                stage.bidder(new BidderId(awaited.get("bidder").asString()))
                        .post(ApiClient.path("/api/v1/completions/{}/submissions", awaited.get("bid")), Map.of())
                        .ok();
            }
        }
    }

    private static ObjectNode plant(String name, Technology technology, int mw) {
        ObjectNode plant = Json.MAPPER
                .createObjectNode()
                .put("name", name)
                .put("technology", technology.code())
                .put("installedMw", mw)
                .put("gridMw", mw)
                .put("gaseousFuel", false)
                .put("co2GramsPerKwh", 0)
                .put("country", Plant.GERMANY)
                .put("state", "NI")
                .put("controlZone", ControlZone.TENNET.code())
                .put("street", "Beispielweg 1")
                .put("postcode", "00000")
                .put("city", "Beispielstadt")
                .put("gridOperator", GRID)
                .put("connectionPoint", "UW Beispielstadt")
                .put("voltage", "high");
        return plant.set("declarations", Json.MAPPER.valueToTree(Declaration.POSSIBLE_FOR_PLANT));
    }

    private static void register(ApiClient bidder, String id, ObjectNode details) {
        bidder.put("/api/v1/plants/" + id, details).ok();
    }

    private static void document(ApiClient bidder, String plant, String kind, String title) {
        byte[] pdf = Letter.titled(title + ": " + plant, TODAY.minusMonths(2))
                .text(REMARK + " Dieses Dokument belegt nichts.")
                .toPdf();
        Reply reply = bidder.post(
                ApiClient.path("/api/v1/plants/{}/evidence?kind={}&name={}", plant, kind, title + ".pdf"), pdf);
        // A step that is run again writes a PDF with other bytes, while the first is on file.
        if (!reply.codes().contains("idempotency-key-reused")) {
            reply.ok();
        }
    }

    private static void profile(ApiClient bidder, String plant, LocalDate lastDay, ToIntFunction<QuarterHour> mw) {
        String table = Span.ofDays(lastDay.minusYears(1), lastDay).stream()
                .map(at -> at + "," + mw.applyAsInt(at) + "\n")
                .collect(Collectors.joining("", "start,power [MW]\n", ""));
        bidder.post(
                        "/api/v1/plants/" + plant + "/evidence?kind=load-profile&name=beispiel-lastgang.csv",
                        table.getBytes(StandardCharsets.UTF_8))
                .ok();
    }

    private static JsonNode apply(ApiClient bidder, String subject, String id) {
        return bidder.post("/api/v1/applications", new TreeMap<>(Map.of(subject, id, "kind", "full", "consent", true)))
                .json()
                .at("/application/id");
    }

    private static ApiClient bidder(Stage stage, int index) {
        List<String> bidders = stage.auditor().getAll("/api/v1/backoffice/bidders", JsonNode.class).stream()
                .map(bidder -> bidder.get("id").asString())
                .sorted()
                .toList();
        return stage.bidder(new BidderId(bidders.get((index + 1) % bidders.size())));
    }

    private static ApiClient tso(Stage stage) {
        return stage.tso(ControlZone.TENNET, 1);
    }

    private static String number(int unit) {
        return Identifier.withMastrCheckDigit("SEE%011d".formatted(unit));
    }
}
