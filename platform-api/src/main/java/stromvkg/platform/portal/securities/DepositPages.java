package stromvkg.platform.portal.securities;

import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.securities.Guarantee;
import tools.jackson.databind.JsonNode;

/** What a holder is owed and holds for each bid, and its guarantees. */
@Controller
class DepositPages {

    @PageMapping({Books.ADMIN + "/bids", Books.BACK_OFFICE + "/bids"})
    Screen bids(Visit visit) {
        Books books = Books.of(visit);
        return books.screen("bids-of")
                .add(Table.from(books.route("/bids"))
                        .link("bid", books.page("/bids/{bid}"))
                        .text("bidder", "round")
                        .status("outcome")
                        .computed("held", bid -> total(visit, bid, "held"))
                        .numeric()
                        .computed("outstanding", bid -> total(visit, bid, "outstanding"))
                        .numeric());
    }

    @PageMapping({Books.ADMIN + "/bids/{bid}", Books.BACK_OFFICE + "/bids/{bid}"})
    Screen bid(Visit visit, @PathVariable String bid) {
        Books books = Books.of(visit);
        JsonNode securities = visit.get("~/securities/bids/{}", bid);
        List<JsonNode> here = securities
                .get("positions")
                .valueStream()
                .filter(position ->
                        position.get("holder").asString().equals(books.holder().code()))
                .toList();
        String[] guaranteeable = here.stream()
                .filter(position -> !JsonPaths.isAbsent(position.path("guaranteeUntil"))
                        && JsonPaths.isAbsent(position.path("ground")))
                .map(position -> position.get("purpose").asString())
                .toArray(String[]::new);
        List<JsonNode> postings = visit.list(JsonPaths.withParameter(books.route("/postings"), "bid", bid));
        return Screen.of("securities-of", bid)
                .under("securities", books.page("/bids"))
                .actions(Link.to(
                                "statement",
                                JsonPaths.withParameter(
                                        books.page("/statement"),
                                        "party",
                                        securities.get("bidder").asString()))
                        .when(!postings.isEmpty()))
                .add(
                        Facts.of(securities)
                                .text("bidder", "round")
                                .status("outcome")
                                .date("endedFrom"),
                        Positions.cards(securities),
                        Section.of(
                                "guarantees",
                                Positions.guarantees(Table.of(securities.get("guarantees")))
                                        .when(!securities.get("guarantees").isEmpty()),
                                newGuarantee(visit, bid, guaranteeable).when(books.own() && guaranteeable.length > 0)),
                        Section.of("postings", LedgerPages.postings(books, Table.of(postings))));
    }

    @PageMapping({Books.ADMIN + "/guarantees", Books.BACK_OFFICE + "/guarantees"})
    Screen guarantees(Visit visit) {
        Books books = Books.of(visit);
        List<JsonNode> standing = visit.list(books.route("/guarantees")).stream()
                .filter(guarantee -> guarantee.get("held").asDecimal().signum() > 0
                        && JsonPaths.isAbsent(guarantee.path("insolvencyKnownOn")))
                .toList();
        return books.screen("guarantees-of")
                .add(
                        Positions.guarantees(
                                        Table.from(books.route("/guarantees")).link("bid", books.page("/bids/{bid}")))
                                .empty("no-guarantees"),
                        Section.of(
                                        "insolvency",
                                        Form.post("record-insolvency", "~/securities/insolvencies")
                                                .select("guarantor", standing, "deed.guarantor", "{deed.guarantor}")
                                                .date("knownOn")
                                                .value(visit.today())
                                                .danger())
                                .when(books.own() && !standing.isEmpty()));
    }

    private static Form newGuarantee(Visit visit, String bid, String[] purposes) {
        return Form.post("record-guarantee", "~/securities/guarantees")
                .fixed("bid", bid)
                .select("purpose", purposes)
                .value(purposes.length == 1 ? purposes[0] : null)
                .date("receivedOn")
                .value(visit.today())
                .text("deed.guarantor", "deed.number")
                .select("deed.licence", Guarantee.Licence.class)
                .text("deed.country")
                .value("DE")
                .number("deed.amount", "€")
                .date("deed.expiresOn")
                .optional()
                .choices("deed.clauses", Guarantee.Clause.class)
                .folded();
    }

    private static String total(Visit visit, JsonNode bid, String field) {
        return visit.formats()
                .money(bid.get("positions")
                        .valueStream()
                        .map(position -> position.get(field).asDecimal())
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
