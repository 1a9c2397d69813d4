// The source of vectors.json, and a real SFML peer for mirror.graph.json. The tests need neither SFML nor this.
//
//   g++ peer.cpp -o peer -lsfml-network -lsfml-system     (SFML 2.5)
//   ./peer vectors > vectors.json
//   ./peer client tcp|udp PORT      against: tickwire run mirror.graph.json --allow-net
//   ./peer server tcp|udp PORT      for a graph that connects and says "hello"
#include <SFML/Network.hpp>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>

const sf::IpAddress HERE = sf::IpAddress::LocalHost;
const std::string TEXT = "gr\xc3\xbc\xc3\x9f \xf0\x9f\x8e\xae";
const std::wstring WIDE = L"gr\u00fc\u00df \U0001F3AE";

sf::Packet everything() {
  sf::Packet packet;
  packet << true << sf::Int8(-100) << sf::Uint8(200) << sf::Int16(-30000) << sf::Uint16(60000)
         << sf::Int32(-2000000000) << sf::Uint32(4000000000u) << sf::Int64(-9007199254740991)
         << sf::Uint64(9007199254740991u) << 1.5f << 0.1 << TEXT << sf::String(WIDE);
  return packet;
}

bool holdsEverything(sf::Packet& packet) {
  bool flag; sf::Int8 i8; sf::Uint8 u8; sf::Int16 i16; sf::Uint16 u16; sf::Int32 i32; sf::Uint32 u32;
  sf::Int64 i64; sf::Uint64 u64; float single; double twice; std::string text; std::wstring wide;
  packet >> flag >> i8 >> u8 >> i16 >> u16 >> i32 >> u32 >> i64 >> u64 >> single >> twice >> text >> wide;
  return packet && packet.endOfPacket() && flag && i8 == -100 && u8 == 200 && i16 == -30000 && u16 == 60000 &&
         i32 == -2000000000 && u32 == 4000000000u && i64 == -9007199254740991 && u64 == 9007199254740991u &&
         single == 1.5f && twice == 0.1 && text == TEXT && wide == WIDE;
}

sf::Packet message() {
  sf::Packet packet;
  packet << TEXT;
  return packet;
}

void printBytes(const char* name, const char* bytes, std::size_t size, const char* end) {
  std::printf("  \"%s\": \"", name);
  for (std::size_t at = 0; at < size; at++) std::printf("%02x", static_cast<unsigned char>(bytes[at]));
  std::printf("\"%s\n", end);
}

// Sends packets to sockets of its own, and prints the bytes that arrive.
int printVectors() {
  char bytes[1024];
  std::size_t size = 0, part;
  sf::Packet packets[] = {everything(), message()};
  sf::TcpListener listener;
  sf::TcpSocket sender, receiver;
  listener.listen(0, HERE);
  sender.connect(HERE, listener.getLocalPort());
  listener.accept(receiver);
  for (sf::Packet& packet : packets) sender.send(packet);
  sender.disconnect();
  while (receiver.receive(bytes + size, sizeof bytes - size, part) == sf::Socket::Done) size += part;
  std::puts("{");
  printBytes("tcpStream", bytes, size, ",");

  sf::UdpSocket udp;
  sf::IpAddress from;
  unsigned short port;
  udp.bind(0, HERE);
  for (int index = 0; index < 2; index++) {
    udp.send(packets[index], HERE, udp.getLocalPort());
    udp.receive(bytes, sizeof bytes, size, from, port);
    printBytes(index == 0 ? "everything" : "message", bytes, size, index == 0 ? "," : "");
  }
  std::puts("}");
  return 0;
}

int exchange(std::function<void(sf::Packet)> send, std::function<sf::Packet()> receive) {
  std::string text;
  send(everything());
  sf::Packet answer = receive();
  const bool valuesAgree = holdsEverything(answer);
  send(message());
  const bool textAgrees = (receive() >> text) && text == TEXT;
  std::printf("values %s, text %s\n", valuesAgree ? "agree" : "DIFFER", textAgrees ? "agrees" : "DIFFERS");
  return valuesAgree && textAgrees ? 0 : 1;
}

int main(int count, char** words) {
  if (count < 4) return printVectors();
  const bool serves = std::string(words[1]) == "server", isTcp = std::string(words[2]) == "tcp";
  unsigned short port = std::atoi(words[3]);
  sf::IpAddress address = HERE;
  sf::TcpListener listener;
  sf::TcpSocket tcp;
  sf::UdpSocket udp;
  if (!isTcp) udp.bind(serves ? port : 0, HERE);
  else if (!serves) tcp.connect(HERE, port);
  else if (listener.listen(port, HERE) == sf::Socket::Done) listener.accept(tcp);

  auto send = [&](sf::Packet packet) { isTcp ? tcp.send(packet) : udp.send(packet, address, port); };
  auto receive = [&] {
    sf::Packet packet;
    isTcp ? tcp.receive(packet) : udp.receive(packet, address, port);
    return packet;
  };
  std::string greeting;
  if (serves && !((receive() >> greeting) && greeting == "hello")) return 1;
  return exchange(send, receive);
}
