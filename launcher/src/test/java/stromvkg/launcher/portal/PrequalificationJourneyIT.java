package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.launcher.portal.Browser.MARKUP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Identifier;
import tools.jackson.databind.JsonNode;

/** A newcomer is led to an application, which its TSO examines; an aggregator forms a pool; a holder completes. */
@OnSharedDemo
class PrequalificationJourneyIT {
    private static final Caller TSO = Caller.tso("amprion-1", ControlZone.AMPRION);
    private static final LocalDate TODAY = MarketTime.dayOf(SampleMarket.TODAY);
    private static final String UNIT = Identifier.withMastrCheckDigit("SEE00000004711");

    @TempDir
    Path files;

    @Test
    void aNewcomerIsLedToAnApplicationThatIsCuredAndGranted() throws IOException {
        Caller newcomer = Caller.bidder(new BidderId("Neuling"));
        Browser.as(TSO)
                .open("/backoffice/register-imports")
                .form("register.import")
                .fill(
                        "file",
                        file(
                                "register.csv",
                                "EinheitMastrNummer;Anzeigename;Strasse;Postleitzahl;Ort;Energietraeger;Technologie_Stromerzeugung;"
                                        + "Nettonennleistung_MW;Anschlussnetzbetreiber;Spannungsebene\n"
                                        + UNIT
                                        + ";Mühle;Uferweg 2;54290;Trier;Wasser;Laufwasser;7,5;Amprion GmbH;Höchstspannung\n"))
                .submit()
                .sees("Der Export ist importiert");

        Browser bidder = Browser.as(newcomer).audit("prequalification-newcomer").click("Angaben zum Bieter machen");
        describeOrganisation(bidder);
        describePlant(bidder);
        bidder.sees("Noch benötigt", "Nachweis der Technologieklasse")
                .click("Nächster Schritt")
                .form("profile.upload")
                .fill("file", file("lastgang.csv", profile()))
                .submit()
                .sees("lastgang.csv ist gelesen", "35.040")
                .click("Nächster Schritt")
                .sees("Der Nachweis fehlt", "Die Angabe weicht vom Register ab")
                .form("apply.submit")
                .tick()
                .submit()
                .sees("Ihr Antrag ist eingereicht", MARKUP);
        String application = bidder.path();

        Browser.as(TSO)
                .click("Mühle 1")
                .sees(MARKUP, "8 MW\t7,5 MW\tWeicht ab", "kann dem Antrag nicht stattgegeben werden")
                .form("decide.cure")
                .fill("text", MARKUP)
                .fill("until", TODAY.plusWeeks(2))
                .submit()
                .sees("Die Frist ist gesetzt", MARKUP);

        Browser.as(newcomer)
                .open(application)
                .sees("Frist zur Nachbesserung", MARKUP)
                .click("Bearbeiten")
                .form("evidence.upload")
                .fill("file", file("datenblatt.pdf", "%PDF-1.7 Beispiel"))
                .submit()
                .sees("datenblatt.pdf")
                .open(application)
                .form("respond.submit")
                .fill("text", "Liegt bei.")
                .submit()
                .sees("Alle erforderlichen Angaben");

        Browser.as(TSO)
                .sees("Wartet auf den Netzbetreiber")
                .click("Mühle 1")
                .form("decide.grant")
                .fill("reasons", "Vollständig.")
                .fill("doubtsSettledBy", "Im Register berichtigt.")
                .submit()
                .sees("Erteilt", "Im Register berichtigt.");

        Browser holder = Browser.as(newcomer)
                .open("/bidder/plants")
                .click("Mühle 1")
                .sees("Vollständig präqualifiziert")
                .click("Angaben bearbeiten")
                .form("save-step")
                .fill("installedMw", "9")
                .submitRefusable()
                .sees("Diese Änderung beendet eine erteilte Präqualifizierung");
        assertThat(holder.valueOf("installedMw")).isEqualTo("9");
        assertThat(holder.all("main img, main script")).isEmpty();
    }

    @Test
    void anAggregatorFormsAPoolFromTheTemplatesAndExchangesUnits() throws IOException {
        Caller aggregator = Caller.bidder(new BidderId("Schwarm"));
        ApiClient api = SharedDemo.platform().as(aggregator);
        ApiClient known = SharedDemo.platform().as(Personas.bidder());
        api.put(
                        "/api/v1/bidder",
                        Map.of(
                                "details",
                                known.get("/api/v1/bidder").json().get("details"),
                                "contact",
                                known.get("/api/v1/bidder/contact").json()))
                .ok();
        Browser browser = Browser.as(aggregator).open("/bidder/plant-registration");
        browser.form("save-step")
                .fill("id", "Schwarm-1")
                .fill("name", "Schwarm")
                .fill("technology", "small-pool")
                .fill("installedMw", "1")
                .fill("gridMw", "1")
                .fill("controlZone", "tennet")
                .fill("maxHours", "1")
                .fill("maxHoursMw", "1")
                .submit();
        String units = template(browser, "units");
        browser.form("units.upload")
                .fill("file", file("einheiten.csv", units))
                .submit()
                .sees("1,05 MW")
                .open("/bidder/pool-registration")
                .form("pool.import")
                .fill("id", "Verbund-Süd")
                .fill("file", file("anlagen.csv", template(browser, "plants")))
                .submit()
                .sees("Beispiel Gasmotor", "24,5 MW")
                .audit("prequalification-pool");

        browser.open("/bidder/plants/Schwarm-1/progress")
                .form("save-step")
                .fill("realisationStatus", "Im Aufbau")
                .submit()
                .form("save-step")
                .tick()
                .submit()
                .open("/bidder/plants/Schwarm-1/application")
                .sees("Stattdessen: Vollständige", "Alle erforderlichen Angaben")
                .form("apply.submit")
                .tick()
                .submit()
                .sees("Vorläufig");
        SharedDemo.platform()
                .as(Caller.tso("tennet-1", ControlZone.TENNET))
                .post(
                        browser.path().replace("/bidder", "/api/v1/backoffice") + "/decision",
                        Map.of("grant", true, "reasons", "Vollständig."))
                .ok();
        browser.open("/bidder/plants/Schwarm-1/units")
                .form("units.notify")
                .fill("file", file("neu.csv", units.replace("Beispiel-2", "Beispiel-3")))
                .tick()
                .submit()
                .sees("Der Austausch ist", "Beispiel-3");
        assertThat(api.get("/api/v1/plants/Schwarm-1/units?on={}", TODAY).json().findValuesAsString("id"))
                .containsExactly("Beispiel-1", "Beispiel-2");
    }

    @Test
    void aHolderGathersItsFiguresInADraftAndSubmitsThem() {
        JsonNode open = SharedDemo.platform()
                .as(Caller.staff("test", Role.AUDITOR))
                .get("/api/v1/backoffice/completions?status=applied")
                .json()
                .requiredAt("/items/0");
        String page = ApiClient.path("/completions/{}", open.get("bid"));
        Browser holder = Browser.as(
                        Caller.bidder(new BidderId(open.get("bidder").asString())))
                .open("/bidder" + page)
                .click("Nächster Schritt");
        for (String reference : List.of("Irrtum", MARKUP)) {
            holder.form("draft.add")
                    .fill(
                            "plant",
                            open.at("/award/obligation/members/0/plant/id").asString())
                    .fill("reference", reference)
                    .fill("purpose", "new-plant")
                    .fill("amount", "1.250.000")
                    .fill("madeOn", "2030-05-01")
                    .submit();
        }
        holder.form("draft.remove")
                .submit()
                .audit("prequalification-investments")
                .click("Nächster Schritt")
                .form("draft.add")
                .fill("kind", "own-plant")
                .fill("inertiaMws", "90")
                .submit()
                .audit("prequalification-inertia")
                .click("Nächster Schritt")
                .form("completion.submit")
                .submit()
                .sees("Ihr Antrag auf Abschluss ist eingereicht");

        ControlZone zone =
                Coded.parse(ControlZone.class, open.get("controlZone").asString());
        Browser tso = Browser.as(Caller.tso("clerk", zone))
                .open("/backoffice" + page)
                .sees(MARKUP, "1.250.000,00 €", "90 MWs");
        assertThat(tso.text()).doesNotContain("Irrtum");
        tso.form("decide.refuse").fill("reasons", "Zu wenig.").submitRefusable().sees("Abgelehnt wird erst");
    }

    private static void describeOrganisation(Browser browser) {
        browser.form("save-step")
                .fill("details.name", MARKUP)
                .fill("details.address.street", "Weg 1")
                .fill("details.address.postcode", "54290")
                .fill("details.address.city", "Trier")
                .fill("contact.representative", "Geschäftsführung")
                .fill("contact.phone", "+49 000 0000")
                .fill("contact.email", "kontakt@bidder.example")
                .fill("details.mastrNumber", Identifier.withMastrCheckDigit("ABR00000004711"))
                .fill("details.seat", "Trier")
                .fill("details.nuts2", "DEB2")
                .fill("details.naceGroup", "35.1")
                .fill("details.iban", "DE89 3704 0044 0532 0130 00")
                .fill("details.bic", "COBADEFFXXX")
                .fill("details.taxId", "000")
                .fill("details.invoiceEmail", "rechnung@bidder.example")
                .tick("details.declarations")
                .submit();
    }

    /** The register fills in the site, the class and the zone; the capacity is then made to differ from it. */
    private static void describePlant(Browser browser) {
        browser.form("prefill.search").fill("mastr", UNIT).submit().form("save-step");
        assertThat(Stream.of("name", "technology", "installedMw", "controlZone").map(browser::valueOf))
                .containsExactly("Mühle", "run-of-river", "7,5", "amprion");
        browser.fill("id", "Mühle 1")
                .fill("name", MARKUP)
                .fill("installedMw", "8")
                .fill("gridMw", "8")
                .submit()
                .form("save-step");
        assertThat(browser.valueOf("street")).isEqualTo("Uferweg 2");
        browser.fill("connectionPoint", "UW Trier")
                .fill("marketLocationId", "41373559242")
                .submitRefusable()
                .sees("Prüfziffer")
                .form("save-step")
                .fill("marketLocationId", "41373559241")
                .submit()
                .form("origins.save")
                .fill("componentOrigins.runners", "AT")
                .submit()
                .form("save-step")
                .submit()
                .form("save-step")
                .tick()
                .submit();
    }

    private static String template(Browser browser, String name) {
        return browser.session()
                .get("/files/api/v1/public/prequalification-templates/" + name)
                .ok()
                .text();
    }

    private static String profile() {
        return Span.ofDays(TODAY.minusYears(1), TODAY.minusDays(1)).stream()
                .map(start -> start + "," + (8 - start.day().getMonthValue() / 3) + "\n")
                .collect(Collectors.joining("", "start,power [MW]\n", ""));
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(files.resolve(name), content);
    }
}
