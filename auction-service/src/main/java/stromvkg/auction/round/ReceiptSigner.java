package stromvkg.auction.round;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.jca.JCAContext;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.Base64URL;
import java.util.Set;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.signers.DSADigestSigner;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.PlainDSAEncoding;

/** ES256 by Bouncy Castle, which keeps a table of the curve's base point. Java 17 works that out for each signature. */
final class ReceiptSigner implements JWSSigner {
    private static final ECDomainParameters P_256 = new ECDomainParameters(CustomNamedCurves.getByName("P-256"));

    private final ECPrivateKeyParameters key;

    ReceiptSigner(ECKey key) {
        this.key = new ECPrivateKeyParameters(key.getD().decodeToBigInteger(), P_256);
    }

    @Override
    public Base64URL sign(JWSHeader header, byte[] content) {
        DSADigestSigner signer = new DSADigestSigner(new ECDSASigner(), new SHA256Digest(), PlainDSAEncoding.INSTANCE);
        signer.init(true, key);
        signer.update(content, 0, content.length);
        return Base64URL.encode(signer.generateSignature());
    }

    @Override
    public Set<JWSAlgorithm> supportedJWSAlgorithms() {
        return Set.of(JWSAlgorithm.ES256);
    }

    @Override
    public JCAContext getJCAContext() {
        return new JCAContext();
    }
}
