package stromvkg.formats.invoice;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Money;

/** Writes an invoice as XRechnung. The order of the elements is the schema's. */
public final class XRechnung {
    public static final String MEDIA_TYPE = "application/xml";

    private static final String NAMESPACES = "urn:un:unece:uncefact:data:standard:";
    private static final String SPECIFICATION = "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0";
    private static final String PROCESS = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0";
    private static final String INVOICE = "380";
    private static final String CREDIT_NOTE = "381";
    private static final String SEPA_TRANSFER = "58";
    private static final String ONE_UNIT = "C62";
    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private interface Content {
        void write() throws XMLStreamException;
    }

    private final Invoice invoice;
    private final XMLStreamWriter xml;

    private XRechnung(Invoice invoice, XMLStreamWriter xml) {
        this.invoice = invoice;
        this.xml = xml;
    }

    public static byte[] write(Invoice invoice) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new XRechnung(invoice, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8")).document();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("The invoice " + invoice.number() + " cannot be written", e);
        }
        return out.toByteArray();
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        in("rsm:CrossIndustryInvoice", () -> {
            xml.writeNamespace("rsm", NAMESPACES + "CrossIndustryInvoice:100");
            xml.writeNamespace("ram", NAMESPACES + "ReusableAggregateBusinessInformationEntity:100");
            xml.writeNamespace("udt", NAMESPACES + "UnqualifiedDataType:100");
            in("rsm:ExchangedDocumentContext", () -> {
                text("BusinessProcessSpecifiedDocumentContextParameter/ID", PROCESS);
                text("GuidelineSpecifiedDocumentContextParameter/ID", SPECIFICATION);
            });
            in("rsm:ExchangedDocument", () -> {
                text("ID", invoice.number());
                text("TypeCode", invoice.credit() ? CREDIT_NOTE : INVOICE);
                date("IssueDateTime", invoice.issuedOn());
                text("IncludedNote/Content", invoice.note());
            });
            in("rsm:SupplyChainTradeTransaction", this::transaction);
        });
        xml.writeEndDocument();
        xml.close();
    }

    private void transaction() throws XMLStreamException {
        for (int index = 0; index < invoice.lines().size(); index++) {
            line(index + 1, invoice.lines().get(index));
        }
        in("ApplicableHeaderTradeAgreement", () -> {
            text("BuyerReference", invoice.recipientReference());
            party("SellerTradeParty", invoice.issuer(), invoice.contact());
            party("BuyerTradeParty", invoice.recipient(), null);
        });
        in(
                "ApplicableHeaderTradeDelivery/ActualDeliverySupplyChainEvent",
                () -> date("OccurrenceDateTime", invoice.periodEnd()));
        in("ApplicableHeaderTradeSettlement", this::settlement);
    }

    /** A price cannot be negative, so the quantity carries the sign. */
    private void line(int number, Invoice.Line line) throws XMLStreamException {
        in("IncludedSupplyChainTradeLineItem", () -> {
            text("AssociatedDocumentLineDocument/LineID", number);
            text("SpecifiedTradeProduct/Name", line.text());
            text(
                    "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount",
                    line.net().euros().abs().toPlainString());
            text(
                    "SpecifiedLineTradeDelivery/BilledQuantity",
                    "unitCode",
                    ONE_UNIT,
                    line.net().signum() < 0 ? -1 : 1);
            in("SpecifiedLineTradeSettlement", () -> {
                in("ApplicableTradeTax", () -> {
                    text("TypeCode", "VAT");
                    rate(line.vatPercent());
                });
                text("SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount", line.net());
            });
        });
    }

    private void party(String role, Invoice.Party party, Invoice.@Nullable Contact contact) throws XMLStreamException {
        in(role, () -> {
            text("Name", party.name());
            if (contact != null) {
                in("DefinedTradeContact", () -> {
                    text("PersonName", contact.name());
                    text("TelephoneUniversalCommunication/CompleteNumber", contact.phone());
                    text("EmailURIUniversalCommunication/URIID", party.email());
                });
            }
            in("PostalTradeAddress", () -> {
                text("PostcodeCode", party.address().postcode());
                text("LineOne", party.address().street());
                text("CityName", party.address().city());
                text("CountryID", party.address().country());
            });
            text("URIUniversalCommunication/URIID", "schemeID", "EM", party.email());
            if (party.vatId() != null) {
                text("SpecifiedTaxRegistration/ID", "schemeID", "VA", party.vatId());
            }
        });
    }

    private void settlement() throws XMLStreamException {
        text("PaymentReference", invoice.paymentReference());
        text("InvoiceCurrencyCode", "EUR");
        in("SpecifiedTradeSettlementPaymentMeans", () -> {
            text("TypeCode", SEPA_TRANSFER);
            text("PayeePartyCreditorFinancialAccount/IBANID", invoice.payeeIban());
        });
        for (Invoice.Tax tax : Invoice.taxes(invoice.lines())) {
            in("ApplicableTradeTax", () -> {
                text("CalculatedAmount", tax.amount());
                text("TypeCode", "VAT");
                text("BasisAmount", tax.base());
                rate(tax.percent());
            });
        }
        in("BillingSpecifiedPeriod", () -> {
            date("StartDateTime", invoice.periodStart());
            date("EndDateTime", invoice.periodEnd());
        });
        in("SpecifiedTradePaymentTerms", () -> date("DueDateDateTime", invoice.dueOn()));
        in("SpecifiedTradeSettlementHeaderMonetarySummation", () -> {
            Money gross = invoice.net().plus(invoice.vat());
            text("LineTotalAmount", invoice.net());
            text("TaxBasisTotalAmount", invoice.net());
            text("TaxTotalAmount", "currencyID", "EUR", invoice.vat());
            text("GrandTotalAmount", gross);
            text("TotalPrepaidAmount", invoice.setOff());
            text("DuePayableAmount", gross.minus(invoice.setOff()));
        });
        // The syntax has room for one preceding document.
        List<String> preceding = invoice.precedingNumbers();
        if (!preceding.isEmpty()) {
            text("InvoiceReferencedDocument/IssuerAssignedID", preceding.get(preceding.size() - 1));
        }
    }

    private void rate(BigDecimal percent) throws XMLStreamException {
        text("CategoryCode", percent.signum() == 0 ? "Z" : "S");
        text("RateApplicablePercent", Decimals.plain(percent));
    }

    private void date(String name, LocalDate day) throws XMLStreamException {
        text(name + "/udt:DateTimeString", "format", "102", day.format(DateTimeFormatter.BASIC_ISO_DATE));
    }

    private void text(String path, Object value) throws XMLStreamException {
        in(path, () -> characters(value));
    }

    private void text(String path, String attribute, String attributeValue, Object value) throws XMLStreamException {
        in(path, () -> {
            xml.writeAttribute(attribute, attributeValue);
            characters(value);
        });
    }

    private void characters(Object value) throws XMLStreamException {
        xml.writeCharacters(NOT_IN_XML.matcher(value.toString()).replaceAll("\ufffd"));
    }

    /** Nested elements, each in the {@code ram} namespace unless it names another. */
    private void in(String path, Content content) throws XMLStreamException {
        String[] names = path.split("/", -1);
        for (String name : names) {
            xml.writeStartElement(name.contains(":") ? name : "ram:" + name);
        }
        content.write();
        for (int open = names.length; open > 0; open--) {
            xml.writeEndElement();
        }
    }
}
