package skyroute.tools.fuzz;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Relation.MemberType;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/** Small maps with each kind of element. */
final class SampleMap {
  static final String XML =
      """
      <osm version='0.6'>
      <node id='1' lat='47' lon='8'/><node id='2' lat='47.001' lon='8'/>
      <node id='3' lat='47.001' lon='8.001'><tag k='highway' v='traffic_signals'/></node>
      <node id='4' lat='47' lon='8.001'/>
      <node id='5' lat='47.002' lon='8.002'><tag k='barrier' v='gate'/></node>
      <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/>
        <tag k='maxspeed' v='30 mph'/><tag k='toll' v='yes'/></way>
      <way id='2'><nd ref='2'/><nd ref='3'/><tag k='highway' v='residential'/></way>
      <way id='3'><nd ref='3'/><nd ref='5'/><nd ref='4'/><tag k='highway' v='service'/>
        <tag k='oneway' v='yes'/></way>
      <way id='4'><nd ref='4'/><nd ref='1'/><tag k='route' v='ferry'/>
        <tag k='motorcar' v='yes'/><tag k='duration' v='00:05'/></way>
      <relation id='1'><member type='way' ref='1' role='from'/><member type='way' ref='2' role='via'/>
        <member type='way' ref='3' role='to'/>
        <tag k='type' v='restriction'/><tag k='restriction' v='only_left_turn'/></relation>
      <relation id='2'><member type='way' ref='2' role='from'/><member type='node' ref='2' role='via'/>
        <member type='way' ref='1' role='to'/><tag k='except' v='bicycle'/>
        <tag k='type' v='restriction'/><tag k='restriction' v='no_left_turn'/></relation>
      </osm>
      """;

  private static final List<String> STRINGS =
      List.of(
          ",highway,primary,type,restriction,no_left_turn,from,via,to,barrier,gate".split(",", -1));

  private SampleMap() {}

  /** A PBF block of dense nodes, a plain node, two ways and a restriction. */
  static byte[] block() {
    PrimitiveGroup.Builder group = PrimitiveGroup.newBuilder();
    group
        .getDenseBuilder()
        .addAllId(List.of(1L, 1L, 1L))
        .addAllLat(List.of(0L, 9000L, 0L))
        .addAllLon(List.of(0L, 0L, 9000L))
        .addAllKeysVals(List.of(0, 0, 9, 10, 0));
    group.addNodesBuilder().setId(4).setLat(0).setLon(9000);
    group.addWaysBuilder().setId(1).addKeys(1).addVals(2).addAllRefs(List.of(1L, 1L));
    group.addWaysBuilder().setId(2).addKeys(1).addVals(2).addAllRefs(List.of(2L, 1L, 1L));
    group
        .addRelationsBuilder()
        .setId(1)
        .addAllKeys(List.of(3, 4))
        .addAllVals(List.of(4, 5))
        .addAllRolesSid(List.of(6, 7, 8))
        .addAllMemids(List.of(1L, 1L, 0L))
        .addAllTypes(List.of(MemberType.WAY, MemberType.NODE, MemberType.WAY));
    PrimitiveBlock.Builder block = PrimitiveBlock.newBuilder().addPrimitivegroup(group);
    STRINGS.forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
    return block.build().toByteArray();
  }

  /** A PBF file with sound framing around any bytes as its one block. */
  static byte[] pbf(byte[] block) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    append(file, "OSMHeader", HeaderBlock.getDefaultInstance().toByteArray());
    append(file, "OSMData", block);
    return file.toByteArray();
  }

  private static void append(ByteArrayOutputStream file, String type, byte[] content)
      throws IOException {
    Blob blob = Blob.newBuilder().setRaw(ByteString.copyFrom(content)).build();
    BlobHeader header =
        BlobHeader.newBuilder().setType(type).setDatasize(blob.getSerializedSize()).build();
    new DataOutputStream(file).writeInt(header.getSerializedSize());
    header.writeTo(file);
    blob.writeTo(file);
  }
}
