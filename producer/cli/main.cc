#include "producer/certify.h"
#include "producer/cli/command.h"

int main(int argc, char** argv) {
  return rurcert::cli::Run({argv + 1, argv + argc}, rurcert::Certify);
}
