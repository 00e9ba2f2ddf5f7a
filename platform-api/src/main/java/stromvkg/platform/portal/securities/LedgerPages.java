package stromvkg.platform.portal.securities;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** The journal, the balances as of any day, and a party's statement of account. */
@Controller
class LedgerPages {
    private static final Set<String> REVERSIBLE = Set.of("payment", "guarantee-given", "guarantor-paid", "classified");

    @PageMapping({Books.ADMIN + "/journal", Books.BACK_OFFICE + "/journal"})
    Screen journal(Visit visit) {
        Books books = Books.of(visit);
        return books.screen("journal-of").add(postings(books, Table.from(books.route("/postings?newestFirst=true"))));
    }

    @PageMapping({Books.ADMIN + "/balances", Books.BACK_OFFICE + "/balances"})
    Screen balances(Visit visit) {
        Books books = Books.of(visit);
        JsonNode trial = visit.get(Positions.withParameters(visit, books.route("/trial-balance"), "asOf", "knownOn"));
        return books.screen("balances-of")
                .add(
                        Form.query("show").date("asOf", "knownOn").allOptional(),
                        Section.of(
                                "trial-balance",
                                Facts.of(trial).date("asOf").money("debit", "credit"),
                                Table.of(trial.get("books"))
                                        .code("account.book")
                                        .money("debit", "credit", "balance")),
                        Section.of(
                                "accounts",
                                Table.from(Positions.withParameters(visit, books.route("/balances"), "asOf", "knownOn"))
                                        .code("account.book")
                                        .text("account.party", "account.bid")
                                        .code("account.purpose")
                                        .text("account.guarantee")
                                        .money("balance")));
    }

    @PageMapping({Books.ADMIN + "/statement", Books.BACK_OFFICE + "/statement"})
    Screen statement(Visit visit) {
        Books books = Books.of(visit);
        Optional<String> party = visit.parameter("party");
        if (party.isEmpty()) {
            return Screen.redirect(books.page("/bids"));
        }
        String route = JsonPaths.withParameter(books.route("/statement"), "party", party.get());
        return Screen.of("statement-of", party.get())
                .under("securities", books.page("/bids"))
                .add(
                        Form.query("show").date("from", "to").allOptional(),
                        Positions.statement(visit.get(Positions.withParameters(visit, route, "from", "to")), route));
    }

    static Table postings(Books books, Table table) {
        return table.date("valueOn")
                .code("cause.reason")
                .computed(
                        "bid",
                        posting -> text(
                                JsonPaths.isAbsent(posting.at("/credit/bid"))
                                        ? posting.at("/debit/bid")
                                        : posting.at("/credit/bid")))
                .code("debit.book", "credit.book")
                .money("amount")
                .computed("basis", posting -> basis(books.visit(), posting.get("cause")))
                .action(posting -> Form.post(
                                "reverse",
                                "~/securities/postings/{}/reversal",
                                posting.get("id").asString())
                        .text("note")
                        .secondary()
                        .folded()
                        .when(books.own()
                                && REVERSIBLE.contains(
                                        posting.at("/cause/reason").asString())));
    }

    private static @Nullable String basis(Visit visit, JsonNode cause) {
        return cause.hasNonNull("section") && !cause.hasNonNull("note")
                ? visit.formats().section(cause.get("section").asString())
                : text(cause.path("note"));
    }

    private static @Nullable String text(JsonNode value) {
        return JsonPaths.isAbsent(value) ? null : value.asString();
    }
}
