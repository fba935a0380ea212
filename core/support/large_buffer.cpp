#include "core/support/large_buffer.h"

#include <sys/mman.h>

#include <memory>

namespace blockhub {

void advise_huge_pages(void* start, std::size_t bytes) {
    constexpr std::size_t huge_page = 2U << 20U;
    if (bytes >= 2 * huge_page && std::align(huge_page, huge_page, start, bytes) != nullptr) {
        madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE);
    }
}

}  // namespace blockhub
