package skyroute.server;

import io.grpc.netty.GrpcSslContexts;
import io.grpc.util.AdvancedTlsX509KeyManager;
import io.grpc.util.CertificateUtils;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;

/** The server's certificate, which both ports show, and the authorities that clients need. */
final class Tls {
  private final Path certificate;
  private final Path privateKey;
  private final @Nullable Path clientAuthority;
  private final AdvancedTlsX509KeyManager identity = new AdvancedTlsX509KeyManager();

  private Tls(Path certificate, Path privateKey, @Nullable Path clientAuthority) {
    this.certificate = certificate;
    this.privateKey = privateKey;
    this.clientAuthority = clientAuthority;
  }

  /** Null if the options ask for no TLS. */
  static @Nullable Tls of(ServerOptions options) throws IOException {
    if (options.certificate == null || options.privateKey == null) {
      if (options.clientAuthority != null) {
        throw SkyrouteException.invalid("mutual TLS needs the server's certificate and key too");
      }
      return null;
    }
    Tls tls = new Tls(options.certificate, options.privateKey, options.clientAuthority);
    tls.reload();
    return tls;
  }

  /** Reads the certificate and key for new connections. If that fails, the earlier ones stay. */
  void reload() throws IOException {
    X509Certificate[] chain = certificates(certificate);
    PrivateKey key = key();
    if (!isPair(chain[0], key)) {
      throw SkyrouteException.invalid(privateKey + " is not the key of " + certificate);
    }
    identity.updateIdentityCredentials(chain, key);
  }

  SslContext forGrpc() throws IOException {
    return GrpcSslContexts.configure(context()).build();
  }

  SslContext forHttp() throws IOException {
    return context().protocols("TLSv1.3", "TLSv1.2").build();
  }

  private SslContextBuilder context() throws IOException {
    SslContextBuilder context = SslContextBuilder.forServer(identity);
    return clientAuthority == null
        ? context
        : context.trustManager(certificates(clientAuthority)).clientAuth(ClientAuth.REQUIRE);
  }

  private PrivateKey key() throws IOException {
    InputStream pem = new ByteArrayInputStream(Files.readAllBytes(privateKey));
    try {
      return CertificateUtils.getPrivateKey(pem);
    } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
      throw SkyrouteException.invalid(
          privateKey
              + " has no unencrypted RSA or EC key in PKCS #8 PEM form; convert it with `openssl"
              + " pkcs8 -topk8 -nocrypt`");
    }
  }

  private static X509Certificate[] certificates(Path file) throws IOException {
    InputStream pem = new ByteArrayInputStream(Files.readAllBytes(file));
    String fault = file + " has no certificate in PEM form";
    try {
      X509Certificate[] chain = CertificateUtils.getX509Certificates(pem);
      if (chain.length == 0) {
        throw SkyrouteException.invalid(fault);
      }
      return chain;
    } catch (GeneralSecurityException e) {
      throw SkyrouteException.invalid(fault);
    }
  }

  private static boolean isPair(X509Certificate certificate, PrivateKey key) {
    try {
      Signature signature =
          Signature.getInstance(
              key.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
      signature.initSign(key);
      byte[] signed = signature.sign();
      signature.initVerify(certificate.getPublicKey());
      return signature.verify(signed);
    } catch (GeneralSecurityException e) {
      return false;
    }
  }
}
