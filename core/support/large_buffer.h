#pragma once

#include <cstddef>

namespace blockhub {

/// Asks the system for huge pages, if the range is large enough to gain from them.
void advise_huge_pages(void* start, std::size_t bytes);

/// As `reserve`. Filling fresh memory page by page takes longer than parsing what goes into it.
template <class Container>
void reserve_large(Container& container, std::size_t count) {
    container.reserve(count);
    advise_huge_pages(container.data(), container.capacity() * sizeof(*container.data()));
}

}  // namespace blockhub
