/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Factor Choices</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The user's choices among the development factors of the developed triangle.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.FactorChoices#getExcludedRatios <em>Excluded Ratios</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FactorChoices#getTypedFactors <em>Typed Factors</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getFactorChoices()
 * @generated
 */
public class FactorChoices extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The cached value of the '{@link #getExcludedRatios() <em>Excluded Ratios</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExcludedRatios()
	 * @generated
	 * @ordered
	 */
	protected EList<ExcludedRatio> excludedRatios;

	/**
	 * The cached value of the '{@link #getTypedFactors() <em>Typed Factors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTypedFactors()
	 * @generated
	 * @ordered
	 */
	protected EList<TypedFactor> typedFactors;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FactorChoices()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.FACTOR_CHOICES;
	}

	/**
	 * Returns the value of the '<em><b>Excluded Ratios</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.ExcludedRatio}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Excluded Ratios</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getFactorChoices_ExcludedRatios()
	 * @generated
	 */
	public EList<ExcludedRatio> getExcludedRatios()
	{
		if (excludedRatios == null)
		{
			excludedRatios = new EObjectContainmentEList<ExcludedRatio>(ExcludedRatio.class, this, StudyPackage.FACTOR_CHOICES__EXCLUDED_RATIOS);
		}
		return excludedRatios;
	}

	/**
	 * Returns the value of the '<em><b>Typed Factors</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.TypedFactor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Typed Factors</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getFactorChoices_TypedFactors()
	 * @generated
	 */
	public EList<TypedFactor> getTypedFactors()
	{
		if (typedFactors == null)
		{
			typedFactors = new EObjectContainmentEList<TypedFactor>(TypedFactor.class, this, StudyPackage.FACTOR_CHOICES__TYPED_FACTORS);
		}
		return typedFactors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.FACTOR_CHOICES__EXCLUDED_RATIOS:
				return ((InternalEList<?>)getExcludedRatios()).basicRemove(otherEnd, msgs);
			case StudyPackage.FACTOR_CHOICES__TYPED_FACTORS:
				return ((InternalEList<?>)getTypedFactors()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.FACTOR_CHOICES__EXCLUDED_RATIOS:
				return getExcludedRatios();
			case StudyPackage.FACTOR_CHOICES__TYPED_FACTORS:
				return getTypedFactors();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.FACTOR_CHOICES__EXCLUDED_RATIOS:
				getExcludedRatios().clear();
				getExcludedRatios().addAll((Collection<? extends ExcludedRatio>)newValue);
				return;
			case StudyPackage.FACTOR_CHOICES__TYPED_FACTORS:
				getTypedFactors().clear();
				getTypedFactors().addAll((Collection<? extends TypedFactor>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.FACTOR_CHOICES__EXCLUDED_RATIOS:
				getExcludedRatios().clear();
				return;
			case StudyPackage.FACTOR_CHOICES__TYPED_FACTORS:
				getTypedFactors().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.FACTOR_CHOICES__EXCLUDED_RATIOS:
				return excludedRatios != null && !excludedRatios.isEmpty();
			case StudyPackage.FACTOR_CHOICES__TYPED_FACTORS:
				return typedFactors != null && !typedFactors.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} // FactorChoices
