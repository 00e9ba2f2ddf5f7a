package stromvkg.platform.portal.settlement;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.readings.ReadingBlocks;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.readings.ReadingSwitch;
import tools.jackson.databind.JsonNode;

@Controller
class DocumentPages {
    static final String DOCUMENTS = "~/settlement/documents";
    static final String DOCUMENT = DOCUMENTS + "/{number}";

    /** The documents at a route of the API. */
    static Table table(Visit visit, String apiPath, Object... values) {
        Table table = Table.from(apiPath, values)
                .link("number", DOCUMENT)
                .code("kind")
                .text("bid");
        if (!visit.is(Role.BIDDER)) {
            table.text("provider");
        }
        return table.computed("period", row -> period(visit, row))
                .date("dueOn")
                .money("gross", "open")
                .status("status")
                .empty("documents.empty");
    }

    /** The month, or else the delivery year. */
    static @Nullable String period(Visit visit, JsonNode matter) {
        if (matter.hasNonNull("month")) {
            return visit.formats().time(matter.get("month").asString());
        }
        return matter.hasNonNull("year")
                ? visit.formats().deliveryYear(matter.get("year").asInt())
                : null;
    }

    static Table months(JsonNode periods) {
        return Table.of(periods)
                .date("month")
                .number("indicator", "", 4)
                .number("shortfallRmw", "rMW", 3)
                .number("surplusRmw", "rMW", 3)
                .money("shortfallPayment", "premium", "clawback")
                .first(12);
    }

    @MenuEntry(label = "documents", order = 610)
    @PageMapping({"/bidder/settlement/documents", "/backoffice/settlement/documents"})
    Screen documents(Visit visit) {
        return Screen.of("documents")
                .add(table(visit, DOCUMENTS)
                        .filter("status", "open", "overdue", "payable", "settled")
                        .filter(
                                "kind",
                                "clawback-notice",
                                "provisional-statement",
                                "final-statement",
                                "difference-statement",
                                "interest-notice"));
    }

    @PageMapping({"/bidder/settlement/documents/{number}", "/backoffice/settlement/documents/{number}"})
    Screen document(Visit visit, @PathVariable String number) {
        JsonNode detail = visit.get(DOCUMENTS + "/{}", number);
        JsonNode document = detail.get("document");
        JsonNode content = document.get("content");
        JsonNode account = detail.get("account");
        return Screen.of("document", visit.code("kind", content.get("kind").asString()), number)
                .under("documents", DOCUMENTS)
                .actions(
                        Cell.badge("status", account.get("status").asString()),
                        Link.download("pdf", DOCUMENTS + "/{}/pdf", number),
                        Link.download("xrechnung", DOCUMENTS + "/{}/xrechnung", number))
                .add(
                        Facts.figures(account).money("gross", "open").date("dueOn"),
                        Section.of(
                                "document.positions",
                                positions(content),
                                Facts.of(content)
                                        .money("net")
                                        .label("netAmount")
                                        .money("vat", "gross")),
                        Section.of(
                                "document.derivation",
                                DerivationTree.of(visit.get(DOCUMENTS + "/{}/explanation", number))),
                        facts(visit, document, account),
                        entries(account),
                        statement(document),
                        ReadingBlocks.madeUnder(visit, document.path("readings"), ReadingSwitch.Subject.DELIVERY_YEAR)
                                .when(document.hasNonNull("figures")),
                        Section.of(
                                        "document.inputs",
                                        Table.of(document.get("inputs"))
                                                .code("kind")
                                                .text("subject", "version"))
                                .folded()
                                .when(!document.get("inputs").isEmpty()));
    }

    @PageMapping({
        "/bidder/settlement/documents/{number}/months/{month}",
        "/backoffice/settlement/documents/{number}/months/{month}"
    })
    Screen month(Visit visit, @PathVariable String number, @PathVariable String month) {
        JsonNode document = visit.get(DOCUMENTS + "/{}", number).get("document");
        String bid = document.at("/content/bid").asString();
        int version = document.get("inputs")
                .valueStream()
                .filter(input -> input.get("kind").asString().equals("quantities")
                        && input.get("subject").asString().equals(bid + "/" + month))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("month", month))
                .get("version")
                .asInt();
        return Screen.of("document.month", bid, visit.formats().time(month), version)
                .under("documents", DOCUMENTS)
                .under(Link.named(number, DOCUMENTS + "/{}", number))
                .add(Section.of(
                        "derivation",
                        DerivationTree.of(
                                visit.get("~/quantities/{}/{}/versions/{}", month, bid, version)
                                        .get("derivation"),
                                2)));
    }

    @StartPanel(areas = PageArea.BIDDER, order = 12)
    Block unpaid(Visit visit) {
        List<JsonNode> unpaid = Stream.of("overdue", "open")
                .flatMap(status -> visit.list(DOCUMENTS + "?status={}", status).stream())
                .toList();
        return Section.of(
                        "documents.unpaid",
                        Table.of(unpaid)
                                .link("number", DOCUMENT)
                                .code("kind")
                                .money("open")
                                .deadline("dueOn")
                                .first(5))
                .when(!unpaid.isEmpty());
    }

    private static Table positions(JsonNode content) {
        Table table = Table.of(content.get("positions"))
                .code("kind")
                .label("position")
                .date("month");
        if (!content.get("preceding").isEmpty()) {
            table.money("total").label("newTotal").money("billedBefore");
        }
        return table.money("amount").first(content.get("positions").size());
    }

    private static Block facts(Visit visit, JsonNode document, JsonNode account) {
        boolean owed = account.get("open").asDecimal().signum() < 0;
        Facts facts = Facts.of(document)
                .text("recipient.name")
                .label("provider")
                .text("content.bid")
                .computed("period", whole -> period(visit, whole.get("content")))
                .date("issuedOn")
                .text("issuer.name")
                .label("issuer");
        if (owed) {
            facts.text("issuer.iban", "issuer.bic", "paymentReference")
                    .date("interest.from")
                    .label("interestFrom");
        }
        List<Block> related = Stream.concat(
                        document.at("/content/preceding").valueStream(), Stream.of(document.at("/content/about")))
                .filter(JsonNode::isString)
                .<Block>map(other -> Link.named(other.asString(), DOCUMENTS + "/{}", other))
                .toList();
        return Section.of(
                "details",
                facts,
                Note.text("document.related").when(!related.isEmpty()),
                Block.actions(related.toArray(Block[]::new)));
    }

    private static Block entries(JsonNode account) {
        return Section.of(
                "document.entries",
                Table.of(account.get("entries"))
                        .date("on")
                        .label("date")
                        .code("means")
                        .money("amount")
                        .text("reference")
                        .empty("entries.empty"));
    }

    private static Block statement(JsonNode document) {
        if (!document.hasNonNull("figures")) {
            return Block.NONE;
        }
        JsonNode figures = document.get("figures");
        return Section.of(
                "document.year",
                Facts.of(figures)
                        .number("reducedMw", "rMW", 3)
                        .number("provedRmw", "rMW", 3)
                        .money("clawback", "net"),
                months(figures.get("periods"))
                        .action(month -> Link.to(
                                        "quarter-hours",
                                        DOCUMENTS + "/{}/months/{}",
                                        document.get("number"),
                                        month.get("month"))
                                .when(month.hasNonNull("indicator"))));
    }
}
