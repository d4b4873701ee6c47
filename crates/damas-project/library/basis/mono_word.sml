structure WordVector : MONO_VECTOR
  where type elem = word

structure WordVectorSlice : MONO_VECTOR_SLICE
  where type elem = word
  where type vector = WordVector.vector

structure WordArray : MONO_ARRAY
  where type elem = word
  where type vector = WordVector.vector

structure WordArraySlice : MONO_ARRAY_SLICE
  where type elem = word
  where type vector = WordVector.vector
  where type vector_slice = WordVectorSlice.slice
  where type array = WordArray.array

structure WordArray2 : MONO_ARRAY2
  where type elem = word
  where type vector = WordVector.vector

structure Word8Vector : MONO_VECTOR
  where type elem = Word8.word
  where type vector = Word8VectorCore_.vector

structure Word8VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word8.word
  where type vector = Word8Vector.vector

structure Word8Array : MONO_ARRAY
  where type elem = Word8.word
  where type vector = Word8Vector.vector

structure Word8ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word8.word
  where type vector = Word8Vector.vector
  where type vector_slice = Word8VectorSlice.slice
  where type array = Word8Array.array

structure Word8Array2 : MONO_ARRAY2
  where type elem = Word8.word
  where type vector = Word8Vector.vector

structure Word16Vector : MONO_VECTOR
  where type elem = Word16.word

structure Word16VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word16.word
  where type vector = Word16Vector.vector

structure Word16Array : MONO_ARRAY
  where type elem = Word16.word
  where type vector = Word16Vector.vector

structure Word16ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word16.word
  where type vector = Word16Vector.vector
  where type vector_slice = Word16VectorSlice.slice
  where type array = Word16Array.array

structure Word16Array2 : MONO_ARRAY2
  where type elem = Word16.word
  where type vector = Word16Vector.vector

structure Word31Vector : MONO_VECTOR
  where type elem = Word31.word

structure Word31VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word31.word
  where type vector = Word31Vector.vector

structure Word31Array : MONO_ARRAY
  where type elem = Word31.word
  where type vector = Word31Vector.vector

structure Word31ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word31.word
  where type vector = Word31Vector.vector
  where type vector_slice = Word31VectorSlice.slice
  where type array = Word31Array.array

structure Word31Array2 : MONO_ARRAY2
  where type elem = Word31.word
  where type vector = Word31Vector.vector

structure Word32Vector : MONO_VECTOR
  where type elem = Word32.word

structure Word32VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word32.word
  where type vector = Word32Vector.vector

structure Word32Array : MONO_ARRAY
  where type elem = Word32.word
  where type vector = Word32Vector.vector

structure Word32ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word32.word
  where type vector = Word32Vector.vector
  where type vector_slice = Word32VectorSlice.slice
  where type array = Word32Array.array

structure Word32Array2 : MONO_ARRAY2
  where type elem = Word32.word
  where type vector = Word32Vector.vector

structure Word63Vector : MONO_VECTOR
  where type elem = Word63.word

structure Word63VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word63.word
  where type vector = Word63Vector.vector

structure Word63Array : MONO_ARRAY
  where type elem = Word63.word
  where type vector = Word63Vector.vector

structure Word63ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word63.word
  where type vector = Word63Vector.vector
  where type vector_slice = Word63VectorSlice.slice
  where type array = Word63Array.array

structure Word63Array2 : MONO_ARRAY2
  where type elem = Word63.word
  where type vector = Word63Vector.vector

structure Word64Vector : MONO_VECTOR
  where type elem = Word64.word

structure Word64VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word64.word
  where type vector = Word64Vector.vector

structure Word64Array : MONO_ARRAY
  where type elem = Word64.word
  where type vector = Word64Vector.vector

structure Word64ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word64.word
  where type vector = Word64Vector.vector
  where type vector_slice = Word64VectorSlice.slice
  where type array = Word64Array.array

structure Word64Array2 : MONO_ARRAY2
  where type elem = Word64.word
  where type vector = Word64Vector.vector

structure LargeWordVector = Word64Vector
structure LargeWordVectorSlice = Word64VectorSlice
structure LargeWordArray = Word64Array
structure LargeWordArraySlice = Word64ArraySlice
structure LargeWordArray2 = Word64Array2
