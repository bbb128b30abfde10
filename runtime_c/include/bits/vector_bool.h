// std::vector<bool> [vector.bool]: one bit for each element, in a vector of words.
#pragma once
#include <bits/hash.h>

namespace std {

class __bit_reference {
    size_t* word_;
    size_t mask_;

public:
    constexpr __bit_reference(size_t* words, size_t index) noexcept
        : word_(words + index / (8 * sizeof(size_t))), mask_(size_t(1) << index % (8 * sizeof(size_t))) {}
    __bit_reference(const __bit_reference&) = default;

    constexpr operator bool() const noexcept { return (*word_ & mask_) != 0; }
    constexpr __bit_reference& operator=(bool value) noexcept {
        if (value) *word_ |= mask_;
        else *word_ &= ~mask_;
        return *this;
    }
    constexpr __bit_reference& operator=(const __bit_reference& other) noexcept { return *this = bool(other); }
    constexpr void flip() noexcept { *word_ ^= mask_; }

    friend constexpr void swap(__bit_reference a, __bit_reference b) noexcept { bool old = a; a = b; b = old; }
    friend constexpr void swap(__bit_reference a, bool& b) noexcept { bool old = a; a = b; b = old; }
    friend constexpr void swap(bool& a, __bit_reference b) noexcept { bool old = a; a = b; b = old; }
};

// Reference is __bit_reference for the iterator, and bool for the const_iterator.
template <class Reference>
struct __bit_iterator {
    using iterator_category = random_access_iterator_tag;
    using value_type = bool;
    using difference_type = ptrdiff_t;
    using pointer = void;
    using reference = Reference;

    size_t* words_;
    ptrdiff_t index_;

    constexpr __bit_iterator() noexcept : words_(nullptr), index_(0) {}
    constexpr __bit_iterator(const size_t* words, ptrdiff_t index) noexcept : words_(const_cast<size_t*>(words)), index_(index) {}
    template <class Other> requires(!__is_same(Other, bool))
    constexpr __bit_iterator(__bit_iterator<Other> other) noexcept : words_(other.words_), index_(other.index_) {}

    constexpr Reference operator*() const noexcept { return __bit_reference(words_, index_); }
    constexpr Reference operator[](ptrdiff_t n) const noexcept { return __bit_reference(words_, index_ + n); }
    constexpr __bit_iterator& operator++() noexcept { ++index_; return *this; }
    constexpr __bit_iterator& operator--() noexcept { --index_; return *this; }
    constexpr __bit_iterator operator++(int) noexcept { return __bit_iterator(words_, index_++); }
    constexpr __bit_iterator operator--(int) noexcept { return __bit_iterator(words_, index_--); }
    constexpr __bit_iterator& operator+=(ptrdiff_t n) noexcept { index_ += n; return *this; }
    constexpr __bit_iterator& operator-=(ptrdiff_t n) noexcept { index_ -= n; return *this; }
    constexpr __bit_iterator operator+(ptrdiff_t n) const noexcept { return __bit_iterator(words_, index_ + n); }
    constexpr __bit_iterator operator-(ptrdiff_t n) const noexcept { return __bit_iterator(words_, index_ - n); }

    friend constexpr __bit_iterator operator+(ptrdiff_t n, __bit_iterator it) noexcept { return it + n; }
    friend constexpr ptrdiff_t operator-(__bit_iterator a, __bit_iterator b) noexcept { return a.index_ - b.index_; }
    friend constexpr bool operator==(__bit_iterator a, __bit_iterator b) noexcept { return a.index_ == b.index_; }
    friend constexpr strong_ordering operator<=>(__bit_iterator a, __bit_iterator b) noexcept { return a.index_ <=> b.index_; }
};

template <class Alloc>
class vector<bool, Alloc> {
    static constexpr size_t word_bits_ = 8 * sizeof(size_t);
    using Words = vector<size_t, typename __rebind<Alloc, size_t>::type>;

    Words words_; // as many as the capacity needs
    size_t size_ = 0;

public:
    using value_type = bool;
    using allocator_type = Alloc;
    using size_type = size_t;
    using difference_type = ptrdiff_t;
    using reference = __bit_reference;
    using const_reference = bool;
    using pointer = __bit_reference*;
    using const_pointer = const bool*;
    using iterator = __bit_iterator<__bit_reference>;
    using const_iterator = __bit_iterator<bool>;
    using reverse_iterator = std::reverse_iterator<iterator>;
    using const_reverse_iterator = std::reverse_iterator<const_iterator>;

    constexpr vector() noexcept {}
    constexpr explicit vector(const Alloc& alloc) noexcept : words_(alloc) {}
    constexpr explicit vector(size_t n, const Alloc& alloc = Alloc()) : vector(n, false, alloc) {}
    constexpr vector(size_t n, const bool& value, const Alloc& alloc = Alloc()) : words_(words_for(n), -size_t(value), alloc), size_(n) {}
    template <__iterator It>
    constexpr vector(It first, It last, const Alloc& alloc = Alloc()) : words_(alloc) { assign(first, last); }
    constexpr vector(initializer_list<bool> list, const Alloc& alloc = Alloc()) : vector(list.begin(), list.end(), alloc) {}
    constexpr vector(const vector& other) : vector(other, std::__allocator_of_copy(other.get_allocator())) {}
    constexpr vector(const vector& other, const Alloc& alloc)
        : words_(other.words_.begin(), other.words_.begin() + words_for(other.size_), alloc), size_(other.size_) {}
    constexpr vector(vector&& other) noexcept : words_(std::move(other.words_)), size_(other.size_) { other.size_ = 0; }

    constexpr vector& operator=(const vector& other) {
        reserve(other.size_);
        std::copy(other.words_.data(), other.words_.data() + words_for(other.size_), words_.data());
        size_ = other.size_;
        return *this;
    }
    constexpr vector& operator=(vector&& other) noexcept(__always_adopts<Alloc>) {
        words_ = std::move(other.words_);
        size_ = other.size_;
        other.size_ = 0;
        return *this;
    }
    constexpr vector& operator=(initializer_list<bool> list) {
        assign(list);
        return *this;
    }
    constexpr void assign(size_t n, const bool& value) {
        reserve(n);
        std::fill_n(words_.data(), words_for(n), -size_t(value));
        size_ = n;
    }
    template <__iterator It>
    constexpr void assign(It first, It last) {
        size_ = 0;
        if constexpr (__forward<It>) reserve(std::distance(first, last));
        for (; first != last; ++first) push_back(bool(*first));
    }
    constexpr void assign(initializer_list<bool> list) { assign(list.begin(), list.end()); }
    constexpr Alloc get_allocator() const noexcept { return Alloc(words_.get_allocator()); }

    constexpr iterator begin() noexcept { return iterator(words_.data(), 0); }
    constexpr iterator end() noexcept { return iterator(words_.data(), size_); }
    constexpr const_iterator begin() const noexcept { return const_iterator(words_.data(), 0); }
    constexpr const_iterator end() const noexcept { return const_iterator(words_.data(), size_); }
    constexpr const_iterator cbegin() const noexcept { return begin(); }
    constexpr const_iterator cend() const noexcept { return end(); }
    constexpr reverse_iterator rbegin() noexcept { return reverse_iterator(end()); }
    constexpr reverse_iterator rend() noexcept { return reverse_iterator(begin()); }
    constexpr const_reverse_iterator rbegin() const noexcept { return const_reverse_iterator(end()); }
    constexpr const_reverse_iterator rend() const noexcept { return const_reverse_iterator(begin()); }
    constexpr const_reverse_iterator crbegin() const noexcept { return rbegin(); }
    constexpr const_reverse_iterator crend() const noexcept { return rend(); }

    constexpr bool empty() const noexcept { return size_ == 0; }
    constexpr size_t size() const noexcept { return size_; }
    constexpr size_t capacity() const noexcept { return words_.size() * word_bits_; }
    constexpr size_t max_size() const noexcept { return size_t(-1) / 2 - word_bits_ + 1; }
    constexpr void reserve(size_t n) {
        if (n > max_size()) std::__throw_length_error("vector::reserve");
        if (n <= capacity()) return;
        words_.reserve(words_for(n));
        words_.resize(words_for(n));
    }
    constexpr void shrink_to_fit() {
        words_.resize(words_for(size_));
        words_.shrink_to_fit();
    }
    constexpr void resize(size_t n, bool value = false) {
        if (n <= size_) size_ = n;
        else insert(end(), n - size_, value);
    }

    constexpr reference operator[](size_t i) noexcept { return reference(words_.data(), i); }
    constexpr bool operator[](size_t i) const noexcept { return words_[i / word_bits_] >> i % word_bits_ & 1; }
    constexpr reference at(size_t i) { check_index(i); return (*this)[i]; }
    constexpr bool at(size_t i) const { check_index(i); return (*this)[i]; }
    constexpr reference front() noexcept { return (*this)[0]; }
    constexpr bool front() const noexcept { return (*this)[0]; }
    constexpr reference back() noexcept { return (*this)[size_ - 1]; }
    constexpr bool back() const noexcept { return (*this)[size_ - 1]; }

    constexpr void push_back(bool value) {
        grow_by(1);
        back() = value;
    }
    template <class... Args>
    constexpr reference emplace_back(Args&&... args) {
        push_back(bool(args...));
        return back();
    }
    constexpr void pop_back() noexcept { --size_; }
    template <class... Args>
    constexpr iterator emplace(const_iterator position, Args&&... args) { return insert(position, 1, bool(args...)); }
    constexpr iterator insert(const_iterator position, const bool& value) { return insert(position, 1, value); }
    constexpr iterator insert(const_iterator position, size_t n, const bool& value) {
        iterator at = open_gap(position.index_, n);
        std::fill_n(at, n, value);
        return at;
    }
    template <__iterator It>
    constexpr iterator insert(const_iterator position, It first, It last) {
        const vector bits(first, last, get_allocator());
        iterator at = open_gap(position.index_, bits.size_);
        std::copy(bits.begin(), bits.end(), at);
        return at;
    }
    constexpr iterator insert(const_iterator position, initializer_list<bool> list) { return insert(position, list.begin(), list.end()); }
    constexpr iterator erase(const_iterator position) { return erase(position, position + 1); }
    constexpr iterator erase(const_iterator first, const_iterator last) {
        size_ = std::copy(last, cend(), begin() + first.index_).index_;
        return begin() + first.index_;
    }
    constexpr void clear() noexcept { size_ = 0; }
    constexpr void flip() noexcept {
        for (size_t i = 0; i < words_for(size_); ++i) words_[i] = ~words_[i];
    }
    constexpr void swap(vector& other) noexcept {
        words_.swap(other.words_);
        std::swap(size_, other.size_);
    }
    static constexpr void swap(reference a, reference b) noexcept { bool old = a; a = b; b = old; }

private:
    static constexpr size_t words_for(size_t bits) noexcept { return bits / word_bits_ + (bits % word_bits_ != 0); }
    constexpr void check_index(size_t i) const {
        if (i >= size_) std::__throw_out_of_range("vector<bool>::_M_range_check: __n (which is %zu) >= this->size() (which is %zu)", i, size_);
    }
    constexpr void grow_by(size_t n) {
        if (n > max_size() - size_) std::__throw_length_error("vector<bool>::_M_fill_insert");
        if (size_ + n > capacity()) reserve(size_ + (n > size_ ? n : size_));
        size_ += n;
    }
    constexpr iterator open_gap(size_t index, size_t n) {
        grow_by(n);
        std::copy_backward(cbegin() + index, cend() - n, end());
        return begin() + index;
    }
};

template <class Alloc>
struct hash<vector<bool, Alloc>> {
    size_t operator()(const vector<bool, Alloc>& bits) const noexcept {
        size_t state = bits.size();
        for (bool bit : bits) state = state * 31 + bit;
        return state;
    }
};

} // namespace std
