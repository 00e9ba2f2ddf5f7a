package stromvkg.securities;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.securities.Holder.REGULATOR;
import static stromvkg.securities.Story.BID_DATE;
import static stromvkg.securities.Story.TSO;
import static stromvkg.securities.ledger.Purpose.BID_SECURITY;
import static stromvkg.securities.ledger.Purpose.FEE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.auction.BidRejected;
import stromvkg.events.auction.BidWithdrawn;
import stromvkg.events.auction.RoundClosed;
import stromvkg.events.securities.CoverStated;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.securities.Guarantee;
import stromvkg.securities.account.BidSecurities;
import stromvkg.securities.party.Staff;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** The daily work of a holder's staff: statements, the queue, corrections, closing the books, and pay-outs. */
class BookkeepingIT {
    @RegisterExtension
    static final ServiceUnderTest service = ServiceUnderTest.of(SecuritiesApplication.class);

    @Test
    void coverIsStatedAtOnceIfAllIsPaidAndElseWhenEachHolderHasClosedTheBidDate() {
        Story paid = Story.placed(service, "paid", RoundKind.GENERATION, 1);
        paid.pay(FEE, "3956", BID_DATE);
        Story late = Story.placed(service, "too-late", RoundKind.CAPACITY, 1);
        late.pay(FEE, "956", BID_DATE);
        late.pay(BID_SECURITY, "2999.99", BID_DATE);
        assertThat(late.post(TSO, "/closings", Map.of("through", BID_DATE)).codes())
                .containsExactly("day-not-over");
        service.setClock(BID_DATE.plusDays(1));
        late.pay(BID_SECURITY, "0.01", BID_DATE.plusDays(1));

        service.receive("auction", closed(paid), closed(late));
        assertThat(cover(paid)).containsExactly(List.of(paid.bid()));
        assertThat(cover(late)).isEmpty();

        late.post(TSO, "/closings", Map.of("through", BID_DATE)).ok();
        service.receive("auction", closed(late));
        assertThat(cover(late)).containsExactly(List.of());
    }

    @Test
    void aStatementOfTheBidDateThatComesAfterTheRoundHasClosedCoversTheBid() {
        Story story = Story.placed(service, "next-morning", RoundKind.GENERATION, 1);
        Story silent = Story.placed(service, "silent", RoundKind.GENERATION, 1);
        service.setClock(BID_DATE.plusDays(1));
        service.receive("auction", closed(story), closed(silent));
        story.pay(BID_SECURITY, "3956", BID_DATE);
        service.catchUp();
        assertThat(cover(story)).containsExactly(List.of(story.bid()));

        service.setClock(BID_DATE.plusDays(2));
        assertThat(cover(silent)).isEmpty();
        service.setClock(BID_DATE.plusDays(3));
        assertThat(cover(silent)).containsExactly(List.of());
    }

    @Test
    void aStatementImportedTwiceBooksOnceAndABadOneBooksNothing() {
        Story story = Story.placed(service, "twice", RoundKind.GENERATION, 1);
        String reference = story.position(BID_SECURITY).reference().value();
        story.credit(REGULATOR, "1000", reference, BID_DATE).ok();
        assertThat(story.credit(REGULATOR, "1000", reference, BID_DATE)
                        .json()
                        .get("known")
                        .asInt())
                .isOne();

        byte[] foreign = new SampleStatement(Story.account(TSO), BID_DATE.plusDays(1))
                .credit(Money.of("1"), Story.account(TSO), reference)
                .toXml();
        assertThat(story.post(REGULATOR, "/bank-statements", foreign).codes())
                .containsExactly("other-account", "in-the-future");
        assertThat(story.post(REGULATOR, "/bank-statements", "Datum;Betrag".getBytes(StandardCharsets.UTF_8))
                        .status())
                .isEqualTo(422);
        assertThat(story.figures(BID_SECURITY)).isEqualTo("due 1000.00 0.00 0.00");
    }

    @Test
    void whatDoesNotMatchWaitsAndAWrongAssignmentIsReversed() {
        Story wrong = Story.placed(service, "wrong", RoundKind.CAPACITY, 1);
        Story right = Story.placed(service, "right", RoundKind.CAPACITY, 1);
        right.credit(TSO, "3500", "for my bid", BID_DATE).ok();
        String transaction = right.transaction(TSO, "for my bid");
        assertThat(right.get(TSO, transaction).json().get("mismatch").asString())
                .isEqualTo("no-reference");
        assertThat(right.post(
                                TSO,
                                transaction + "/assignments",
                                Map.of("bid", wrong.bid(), "purpose", FEE, "note", "x"))
                        .codes())
                .containsExactly("other-holder");
        right.post(
                        TSO,
                        transaction + "/assignments",
                        Map.of("bid", wrong.bid(), "purpose", BID_SECURITY, "note", "a guess"))
                .ok();
        assertThat(wrong.figures(BID_SECURITY)).isEqualTo("held 3000.00 0.00 500.00");

        service.setClock(BID_DATE.plusDays(1));
        String reversal = "/postings/"
                + wrong.get(TSO, "/postings?bid=wrong").json().at("/items/0/id").asString() + "/reversal";
        wrong.post(TSO, reversal, Map.of("note", "another bid's")).ok();
        assertThat(wrong.post(TSO, reversal, Map.of("note", "again")).codes()).containsExactly("already-reversed");
        assertThat(wrong.figures(BID_SECURITY)).isEqualTo("due 0.00 0.00 0.00");
        assertThat(wrong.get(TSO, "/balances?bid=wrong&asOf={}", BID_DATE)
                        .json()
                        .at("/items/0/balance")
                        .asString())
                .isEqualTo("0.00");
        assertThat(wrong.get(TSO, "/balances?bid=wrong&asOf={}&knownOn={}", BID_DATE, BID_DATE)
                        .json()
                        .at("/items/0/balance")
                        .asString())
                .isEqualTo("3000.00");

        assertThat(right.post(
                                TSO,
                                transaction + "/assignments",
                                Map.of("bid", right.bid(), "purpose", BID_SECURITY, "amount", 3501, "note", "x"))
                        .codes())
                .containsExactly("more-than-open");
        right.post(
                        TSO,
                        transaction + "/assignments",
                        Map.of("bid", right.bid(), "purpose", BID_SECURITY, "amount", 3000, "note", "asked"))
                .ok();
        assertThat(right.told(SecurityPosted.class))
                .extracting(SecurityPosted::postedOn)
                .containsExactly(BID_DATE);

        right.post(TSO, transaction + "/classification", Map.of("as", "own-funds", "note", "ours, surely"))
                .ok();
        String classified =
                right.get(TSO, "/postings?q=surely").json().at("/items/0/id").asString();
        right.post(TSO, "/postings/" + classified + "/reversal", Map.of("note", "not ours"))
                .ok();
        assertThat(right.post(TSO, transaction + "/classification", Map.of("as", "send-back", "note", "too much"))
                        .json()
                        .get("status")
                        .asString())
                .isEqualTo("matched");
        assertThat(right.post(TSO, "/payouts", Map.of())
                        .json()
                        .at("/lines/0/transfer/creditor/name")
                        .asString())
                .isEqualTo("Payer");
    }

    @Test
    void payingOutTakesTwoPeopleAndEndsWithTheBanksDebit() {
        Story outbid = Story.placed(service, "outbid", RoundKind.GENERATION, 1);
        Story barred = Story.placed(service, "barred", RoundKind.GENERATION, 1);
        Story withdrawn = Story.placed(service, "withdrawn", RoundKind.GENERATION, 1);
        Stream.of(outbid, barred, withdrawn).forEach(story -> story.pay(FEE, "3956", BID_DATE));
        service.receive(
                "auction",
                new BidWithdrawn(withdrawn.bid(), withdrawn.round(), withdrawn.bidder(), Instant.EPOCH),
                new BidRejected(outbid.bid(), outbid.round(), outbid.bidder(), false, false, BID_DATE),
                new BidRejected(barred.bid(), barred.round(), barred.bidder(), true, true, BID_DATE));
        assertThat(barred.figures(BID_SECURITY)).isEqualTo("used 0.00 3000.00 0.00");
        assertThat(outbid.figures(FEE)).isEqualTo("paid 0.00 956.00 0.00");

        String cancelled = "/payouts/"
                + outbid.post(REGULATOR, "/payouts", Map.of()).json().get("id").asString();
        assertThat(outbid.post(REGULATOR, "/payouts", Map.of()).codes()).containsExactly("nothing-to-pay");
        outbid.post(REGULATOR, cancelled + "/cancellation", Map.of()).ok();
        assertThat(outbid.staff(REGULATOR, "second")
                        .post(Staff.ADMIN + cancelled + "/release")
                        .codes())
                .containsExactly("already-decided");

        JsonNode prepared = outbid.post(REGULATOR, "/payouts", Map.of()).json();
        String payout = "/payouts/" + prepared.get("id").asString();
        assertThat(outbid.get(REGULATOR, payout + "/file").codes()).containsExactly("not-released");
        assertThat(outbid.post(REGULATOR, payout + "/release", Map.of()).codes())
                .containsExactly("same-person");
        assertThat(outbid.staff(TSO, "second")
                        .post(Staff.BACK_OFFICE + payout + "/release")
                        .status())
                .isEqualTo(404);
        outbid.staff(REGULATOR, "second")
                .post(Staff.ADMIN + payout + "/release")
                .ok();
        assertThat(outbid.get(REGULATOR, payout + "/file").text())
                .contains("<CtrlSum>6956.00</CtrlSum>", "DE89370400440532013000");

        SampleStatement statement = new SampleStatement(Story.account(REGULATOR), BID_DATE);
        prepared.get("lines")
                .forEach(line ->
                        statement.debit(Json.MAPPER.treeToValue(line.get("transfer"), PaymentOrder.Transfer.class)));
        assertThat(outbid.post(REGULATOR, "/bank-statements", statement.toXml())
                        .json()
                        .get("matched")
                        .asInt())
                .isEqualTo(3);
        assertThat(outbid.get(REGULATOR, payout).json().get("status").asString())
                .isEqualTo("executed");
        Map<String, String> books = new HashMap<>();
        outbid.get(REGULATOR, "/trial-balance")
                .json()
                .get("books")
                .forEach(row -> books.put(
                        row.at("/account/book").asString(), row.get("balance").asString()));
        assertThat(books)
                .containsEntry("payouts", "0.00")
                .containsEntry("refunds", "0.00")
                .containsEntry("fees", "1912.00")
                .containsEntry("proceeds", "3000.00");
    }

    @Test
    void aGuaranteeIsCheckedReplacesCashAndShowsInTheStatementOfAccount() throws IOException {
        Story story = Story.placed(service, "=deed", RoundKind.CAPACITY, 1);
        Guarantee poor = new Guarantee(
                "1",
                "Bank",
                Guarantee.Licence.CREDIT_INSURER,
                "US",
                Money.of("3000"),
                BID_DATE.plusMonths(6),
                EnumSet.complementOf(EnumSet.of(Guarantee.Clause.ON_FIRST_DEMAND)));
        assertThat(story.give(BID_SECURITY, poor, BID_DATE).codes())
                .containsExactly("clause-missing", "guarantor-outside-eea", "expires-too-early");
        story.pay(BID_SECURITY, "1000", BID_DATE.minusDays(1));
        story.give(BID_SECURITY, Story.deed("Bank", "3000", BID_DATE.plusYears(1)), BID_DATE)
                .ok();

        assertThat(story.owner()
                        .get("/api/v1/securities/statement?format=csv&from={}", BID_DATE)
                        .text()
                        .lines()
                        .map(line -> line.replaceFirst(",[^,]*$", "")))
                .containsExactly(
                        "value_date,booking_date,holder,bid,purpose,form,reason,ground,section,deposits_eur,refunds_eur",
                        "2026-09-08,,,,,,opening-balance,,,1000.00,0.00",
                        "2026-09-08,2026-09-08,tennet,'=deed,bid-security,guarantee,guarantee-given,,,3000.00,0.00",
                        "2026-09-08,2026-09-08,tennet,'=deed,bid-security,cash,returned,replaced,§ 45(5),-1000.00,1000.00",
                        "2026-09-08,,,,,,closing-balance,,,3000.00,1000.00");
        byte[] pdf = story.owner()
                .get("/api/v1/securities/statement?format=pdf")
                .ok()
                .bytes();
        assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).startsWith("%PDF");
        Files.write(Path.of("target/statement.pdf"), pdf);

        String posting =
                story.get(TSO, "/guarantees").json().at("/items/0/posting").asString();
        story.post(TSO, "/postings/" + posting + "/reversal", Map.of("note", "entered for the wrong bid"))
                .ok();
        assertThat(story.figures(BID_SECURITY)).isEqualTo("due 1000.00 0.00 0.00");
    }

    @Test
    void aBatchWithChargesIsSplitAndOneTransferCanNameTwoBids() {
        Story one = Story.placed(service, "batch-1", RoundKind.CAPACITY, 1);
        Story two = Story.placed(service, "batch-2", RoundKind.CAPACITY, 1);
        String first = one.position(BID_SECURITY).reference().spaced();
        String second = two.position(BID_SECURITY).reference().spaced();
        String detail =
                "<TxDtls><AmtDtls><TxAmt><Amt Ccy='EUR'>%s</Amt></TxAmt></AmtDtls><RmtInf><Ustrd>%s</Ustrd></RmtInf></TxDtls>";
        String statement = """
                <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt><Stmt>
                <Acct><Id><IBAN>%s</IBAN></Id></Acct>
                <Ntry><Amt Ccy="EUR">5997.50</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts>
                <BookgDt><Dt>2026-09-08</Dt></BookgDt><Chrgs><Amt Ccy="EUR">2.50</Amt></Chrgs>
                <NtryDtls>%s%s</NtryDtls></Ntry></Stmt></BkToCstmrStmt></Document>""".formatted(
                        Story.account(TSO).iban(),
                        detail.formatted("1000", first),
                        detail.formatted("5000", first + ", " + second));

        assertThat(one.post(TSO, "/bank-statements", statement.getBytes(StandardCharsets.UTF_8))
                        .json()
                        .get("matched")
                        .asInt())
                .isEqualTo(3);
        assertThat(List.of(one.figures(BID_SECURITY), two.figures(BID_SECURITY)))
                .containsOnly("held 3000.00 0.00 0.00");
        assertThat(one.get(TSO, "/balances").json().get("items"))
                .filteredOn(row -> row.at("/account/book").asString().equals("bank-charges"))
                .extracting(row -> row.get("debit").asString())
                .containsExactly("2.50");
    }

    @Test
    void nobodyReadsAnothersBooks() {
        Story story = Story.placed(service, "private", RoundKind.GENERATION, 1);
        ApiClient other = service.as(Caller.bidder(new BidderId("other")));
        assertThat(story.owner()
                        .get("/api/v1/securities/bids")
                        .asPage(BidSecurities.class)
                        .items())
                .extracting(BidSecurities::bid)
                .containsExactly(story.bid());
        assertThat(other.get("/api/v1/securities/bids/private").status()).isEqualTo(404);
        assertThat(other.get("/api/v1/securities/statement").json().get("lines"))
                .isEmpty();
        assertThat(other.get(Staff.ADMIN + "/postings").status()).isEqualTo(403);
        assertThat(story.get(TSO, "/bids/private").status()).isEqualTo(404);
        assertThat(story.get(TSO, "/postings?holder=regulator").status()).isEqualTo(403);
        assertThat(story.staff(TSO).get(Staff.ADMIN + "/postings").status()).isEqualTo(403);
        ApiClient auditor = service.as(Caller.staff("auditor", Role.AUDITOR));
        assertThat(auditor.get(Staff.ADMIN + "/trial-balance?holder=tennet").status())
                .isEqualTo(200);
        assertThat(auditor.post(Staff.ADMIN + "/payouts").status()).isEqualTo(403);
        assertThat(story.staff(REGULATOR).post(Staff.BACK_OFFICE + "/payouts").status())
                .isEqualTo(403);
    }

    private static RoundClosed closed(Story story) {
        return new RoundClosed(story.round(), story.kind(), BID_DATE, List.of(story.bid()));
    }

    private static List<List<BidId>> cover(Story story) {
        return service.published(CoverStated.class).stream()
                .filter(cover -> cover.round().equals(story.round()))
                .map(CoverStated::covered)
                .toList();
    }
}
