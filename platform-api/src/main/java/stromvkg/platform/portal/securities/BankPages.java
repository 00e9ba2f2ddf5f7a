package stromvkg.platform.portal.securities;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.securities.Holder;
import tools.jackson.databind.JsonNode;

/** A holder's daily work: importing statements, the queue of what did not match, and closing the day. */
@Controller
class BankPages {

    @MenuEntry(label = "securities", order = 300)
    @PageMapping({Books.ADMIN + "/books", Books.BACK_OFFICE + "/books"})
    Screen books(Visit visit) {
        Books books = Books.of(visit);
        JsonNode settings = visit.get(books.route("/books"));
        boolean named = !JsonPaths.isAbsent(settings.path("account"));
        Form account = Form.put("set-account", "~/securities/bank-account")
                .text("name")
                .label("account.name")
                .text("iban", "bic")
                .optional();
        return books.screen("books-of")
                .add(
                        Note.warning("name-the-account").when(!named),
                        Section.of("queue", queue(books).empty("queue-empty")),
                        Block.sideBySide(
                                Section.of(
                                        "import",
                                        Form.post("import-statement", "~/securities/bank-statements")
                                                .file("file")
                                                .show(report -> Block.all(
                                                        Facts.of(report)
                                                                .number("matched", "")
                                                                .number("unmatched", "")
                                                                .number("known", ""),
                                                        Findings.of(report.get("warnings"))))
                                                .when(books.own() && named)),
                                Section.of(
                                        "closing",
                                        Facts.of(settings).date("closedThrough"),
                                        Form.post("close-day", "~/securities/closings")
                                                .date("through")
                                                .danger()
                                                .when(books.own()))),
                        Section.of(
                                "bank-account",
                                Facts.of(settings).text("account.name", "account.iban", "account.bic"),
                                (named ? account.values(settings.get("account")).folded() : account).when(books.own())),
                        Section.of("other-books", Form.query("show").select("holder", Holder.class))
                                .when(!visit.is(Role.TSO)));
    }

    @PageMapping({Books.ADMIN + "/transactions", Books.BACK_OFFICE + "/transactions"})
    Screen transactions(Visit visit) {
        Books books = Books.of(visit);
        return books.screen("transactions-of")
                .add(Table.from(books.route("/transactions?newestFirst=true"))
                        .filter("status", "unmatched", "matched")
                        .date("bank.bookedOn")
                        .linked("~/securities/transactions/{id}")
                        .text("bank.counterparty", "bank.reference")
                        .money("bank.amount")
                        .status("status"));
    }

    @PageMapping({Books.ADMIN + "/transactions/{id}", Books.BACK_OFFICE + "/transactions/{id}"})
    Screen transaction(Visit visit, @PathVariable String id) {
        JsonNode transaction = visit.get("~/securities/transactions/{}", id);
        Books books = Books.of(visit, transaction);
        int open = transaction.get("open").asDecimal().signum();
        String route = "~/securities/transactions/{}";
        Form classify = Form.post("classify", route + "/classification", id);
        return Screen.of("transaction")
                .under("securities", books.page("/books"))
                .add(
                        Section.of(
                                "details",
                                Facts.of(transaction)
                                        .status("status")
                                        .code("mismatch")
                                        .date("bank.bookedOn")
                                        .money("bank.amount", "open", "bank.charges")
                                        .text("bank.counterparty", "bank.counterpartyIban", "bank.text")),
                        Block.sideBySide(
                                        Section.of(
                                                        "assignment",
                                                        Form.post("assign", route + "/assignments", id)
                                                                .text("bid")
                                                                .select(
                                                                        "purpose",
                                                                        "fee",
                                                                        "bid-security",
                                                                        "realisation-security",
                                                                        "performance-security",
                                                                        "penalty")
                                                                .number("amount", "€")
                                                                .value(transaction.get("open"))
                                                                .text("note"))
                                                .when(open > 0),
                                        Section.of(
                                                "classification",
                                                (open > 0
                                                                ? classify.select("as", "send-back", "own-funds")
                                                                : classify.select("as", "bank-charges", "own-funds"))
                                                        .text("note")
                                                        .secondary()))
                                .when(open != 0 && books.own()),
                        open > 0 && books.own() ? fromGuarantor(books, id) : Block.NONE,
                        Section.of(
                                "postings",
                                LedgerPages.postings(
                                        books,
                                        Table.of(visit.list(
                                                JsonPaths.withParameter(books.route("/postings"), "q", id))))));
    }

    @StartPanel(
            areas = {PageArea.ADMIN, PageArea.BACK_OFFICE},
            order = 40)
    Block waiting(Visit visit) {
        Books books = Books.of(visit);
        long unmatched = visit.get(books.route("/transactions?status=unmatched&size=1"))
                .get("total")
                .asLong();
        long refunds = visit.get(books.route("/refunds?size=1")).get("total").asLong();
        long prepared = visit.get(books.route("/payouts?q=prepared&size=1"))
                .get("total")
                .asLong();
        return Section.of(
                        "securities",
                        Facts.figures(Map.of("unmatched", unmatched, "refunds-due", refunds, "to-release", prepared))
                                .number("unmatched", "")
                                .number("refunds-due", "")
                                .number("to-release", ""),
                        queue(books).first(5).when(unmatched > 0),
                        Link.to("to-securities", books.page("/books")))
                .when(unmatched + refunds + prepared > 0);
    }

    private static Table queue(Books books) {
        return Table.from(books.route("/transactions?status=unmatched"))
                .date("bank.bookedOn")
                .linked("~/securities/transactions/{id}")
                .text("bank.counterparty", "bank.reference")
                .money("open")
                .code("mismatch");
    }

    private static Block fromGuarantor(Books books, String id) {
        List<JsonNode> called = books.visit().list(books.route("/guarantees")).stream()
                .filter(guarantee ->
                        guarantee.get("owedByGuarantor").asDecimal().signum() > 0)
                .toList();
        return Section.of(
                        "from-guarantor",
                        Table.of(called)
                                .text("bid", "deed.guarantor", "deed.number")
                                .money("owedByGuarantor")
                                .action(guarantee -> Form.post(
                                                "assign-to-guarantee", "~/securities/transactions/{}/assignments", id)
                                        .fixed("bid", guarantee.get("bid"))
                                        .fixed("guarantee", guarantee.get("id"))
                                        .text("note")
                                        .folded()))
                .when(!called.isEmpty());
    }
}
