package stromvkg.rules.prequalification;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * § 27(1): the details of a bidder, less those that name a person. What is absent is needed only for an application.
 *
 * @param name the name, or the firm under the commercial code
 * @param seat the company's seat
 * @param nonUnionHolders those from outside the Union who hold a quarter of the voting rights or more
 * @param register the register of companies, associations or cooperatives, with its court
 * @param smallOrMedium whether it is an enterprise under Recommendation 2003/361/EC
 */
public record BidderDetails(
        String name,
        Address address,
        @Nullable Boolean naturalPerson,
        @Nullable String seat,
        List<String> nonUnionHolders,
        String iban,
        String bic,
        @Nullable Address invoiceAddress,
        String invoiceEmail,
        String taxId,
        @Nullable String mastrNumber,
        @Nullable String register,
        @Nullable String registerNumber,
        @Nullable String vatId,
        @Nullable Boolean smallOrMedium,
        @Nullable String nuts2,
        @Nullable String naceGroup,
        List<Declaration> declarations) {
    public BidderDetails {
        nonUnionHolders = List.copyOf(nonUnionHolders);
        iban = Identifier.compact(iban);
        bic = Identifier.compact(bic);
        mastrNumber = Identifier.normalised(mastrNumber);
        vatId = Identifier.normalised(vatId);
        nuts2 = Identifier.normalised(nuts2);
        naceGroup = Identifier.normalised(naceGroup);
        declarations = declarations.stream().distinct().sorted().toList();
    }

    public Address addressForInvoices() {
        return invoiceAddress == null ? address : invoiceAddress;
    }
}
