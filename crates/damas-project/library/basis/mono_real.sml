structure RealVector : MONO_VECTOR
  where type elem = real

structure RealVectorSlice : MONO_VECTOR_SLICE
  where type elem = real
  where type vector = RealVector.vector

structure RealArray : MONO_ARRAY
  where type elem = real
  where type vector = RealVector.vector

structure RealArraySlice : MONO_ARRAY_SLICE
  where type elem = real
  where type vector = RealVector.vector
  where type vector_slice = RealVectorSlice.slice
  where type array = RealArray.array

structure RealArray2 : MONO_ARRAY2
  where type elem = real
  where type vector = RealVector.vector

structure Real32Vector : MONO_VECTOR
  where type elem = Real32.real

structure Real32VectorSlice : MONO_VECTOR_SLICE
  where type elem = Real32.real
  where type vector = Real32Vector.vector

structure Real32Array : MONO_ARRAY
  where type elem = Real32.real
  where type vector = Real32Vector.vector

structure Real32ArraySlice : MONO_ARRAY_SLICE
  where type elem = Real32.real
  where type vector = Real32Vector.vector
  where type vector_slice = Real32VectorSlice.slice
  where type array = Real32Array.array

structure Real32Array2 : MONO_ARRAY2
  where type elem = Real32.real
  where type vector = Real32Vector.vector

structure Real64Vector = RealVector
structure Real64VectorSlice = RealVectorSlice
structure Real64Array = RealArray
structure Real64ArraySlice = RealArraySlice
structure Real64Array2 = RealArray2

structure LargeRealVector = RealVector
structure LargeRealVectorSlice = RealVectorSlice
structure LargeRealArray = RealArray
structure LargeRealArraySlice = RealArraySlice
structure LargeRealArray2 = RealArray2
